package dev.evenhand.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.check.Outcome;
import dev.evenhand.internal.check.Rules;
import dev.evenhand.internal.io.InstanceWriter;
import dev.evenhand.internal.io.Json;
import dev.evenhand.internal.io.JsonText;
import dev.evenhand.internal.load.LoadOptions;
import dev.evenhand.internal.load.Loader;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Words;
import dev.evenhand.internal.report.Findings;
import dev.evenhand.internal.report.Format;
import dev.evenhand.internal.report.html.HtmlReport;
import dev.evenhand.internal.table.Tables;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Rule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The routes under /api/v1. openapi.json describes them. */
final class Api {
    static final String ROOT = "/api/v1/";

    private static final Pattern JOB = Pattern.compile("jobs/([^/]+)(/report|/result)?");
    private static final List<String> EXAMPLES =
            List.of("museum", "estate", "reviewing", "courses", "library", "network", "shifts", "sensors", "keys");
    private static final double LONGEST_WAIT_SECONDS = 600;
    private static final double SECONDS_TO_STOP = 5;

    /** The body is read only if it is asked for. */
    record Call(String method, String path, Map<String, List<String>> query, Supplier<byte[]> body) {
        @Nullable
        String parameter(String name) {
            return query.containsKey(name) ? query.get(name).get(0) : null;
        }
    }

    private final Jobs jobs;
    private final Duration longestJob;

    Api(Jobs jobs, Duration longestJob) {
        this.jobs = jobs;
        this.longestJob = longestJob;
    }

    CompletableFuture<Reply> answer(Call call) {
        Matcher route = JOB.matcher(call.path);
        if (!route.matches() || route.group(2) != null) {
            return CompletableFuture.completedFuture(
                    route.matches() ? download(call, jobs.get(route.group(1)), route.group(2)) : answerAtOnce(call));
        }
        Job job = jobs.get(route.group(1));
        need(call, "GET", "DELETE");
        boolean cancels = call.method.equals("DELETE");
        if (cancels) {
            jobs.cancel(job);
        }
        // No thread is held while a client waits.
        return job.answer
                .copy()
                .completeOnTimeout(
                        job, (long) (1000 * (cancels ? SECONDS_TO_STOP : waitOf(call))), TimeUnit.MILLISECONDS)
                .thenApplyAsync(unused -> Reply.json(job.document()));
    }

    private static double waitOf(Call call) {
        String seconds = Objects.requireNonNullElse(call.parameter("wait"), "0");
        if (!seconds.matches("[0-9]{1,9}(\\.[0-9]{1,20})?")) {
            throw new InvalidInputException("wait: found " + Words.quote(seconds) + ". Give a number of seconds.");
        }
        return Math.min(LONGEST_WAIT_SECONDS, Double.parseDouble(seconds));
    }

    private Reply answerAtOnce(Call call) {
        if (call.path.equals("jobs") || call.path.equals("convert")) {
            need(call, "POST");
            return call.path.equals("jobs") ? submit(call.body.get()) : convert(call);
        }
        Optional<Reply> reply = switch (call.path) {
            case "openapi.json" -> Reply.resource("openapi.json", "application/json");
            case "examples" -> Optional.of(Reply.json(EXAMPLES));
            case "rules" ->
                Optional.of(Reply.json(Arrays.stream(Rule.values())
                        .map(rule -> JsonText.object(
                                "name",
                                rule,
                                "description",
                                Rules.describe(rule),
                                "takesRequirements",
                                Rules.takesRequirements(rule)))
                        .toList()));
            default ->
                EXAMPLES.stream()
                        .filter(name -> call.path.equals("examples/" + name))
                        .findFirst()
                        .flatMap(name -> Reply.resource("/dev/evenhand/models/" + name + ".json", "application/json"));
        };
        reply.ifPresent(found -> need(call, "GET"));
        return reply.orElseThrow(() -> new Refusal(404, "There is no such route. See " + ROOT + "openapi.json."));
    }

    private Reply submit(byte[] body) {
        Job job = new Job(JobRequest.parse(body, longestJob), body.length);
        jobs.submit(job);
        return Reply.json(job.document()).with(202, "Location", ROOT + "jobs/" + job.id);
    }

    private static Reply convert(Call call) {
        LoadOptions options = new LoadOptions();
        List<String> warnings = new ArrayList<>();
        options.warnings = warnings::add;
        call.query.forEach((name, values) -> {
            String value = values.get(0);
            switch (name) {
                case "name" -> {}
                case "rows" -> options.rows = Rules.named(value, Tables.Rows.values(), "kind of rows");
                case "missing" ->
                    options.missing = Rules.named(value, new String[] {"zero", "forbidden"}, "meaning of missing")
                                    .equals("zero")
                            ? LoadOptions.Missing.ZERO
                            : LoadOptions.Missing.FORBIDDEN;
                case "agents" -> options.agents = number(name, value).count();
                case "copies" -> options.copies = number(name, value).count();
                case "points" ->
                    options.points = Arrays.stream(value.split(",", -1))
                            .map(point -> number(name, point).number())
                            .toList();
                case "max" -> options.max = values;
                case "bundleSize" -> options.bundleSize = value;
                case "leftovers" -> options.leftovers = isTrue(value);
                case "negativeAsZero" -> options.negativeAsZero = isTrue(value);
                default ->
                    throw new InvalidInputException("There is no parameter " + Words.quote(name) + ". "
                            + Words.suggestion(
                                    name,
                                    List.of(
                                            "name",
                                            "rows",
                                            "missing",
                                            "agents",
                                            "copies",
                                            "points",
                                            "max",
                                            "bundleSize",
                                            "leftovers",
                                            "negativeAsZero")));
            }
        });
        Problem problem = Loader.load(
                Objects.requireNonNullElse(call.parameter("name"), ""),
                new ByteArrayInputStream(call.body.get()),
                options);
        problem.roundedTo().ifPresent(step -> warnings.add(Findings.rounding(step)));
        return Reply.json(JsonText.object("instance", InstanceWriter.document(problem), "warnings", warnings));
    }

    private static boolean isTrue(String value) {
        return Rules.named(value, new Boolean[] {true, false}, "truth value");
    }

    private static Json number(String name, String text) {
        return new Json(name, text.matches("-?[0-9]{1,30}(\\.[0-9]{1,30})?") ? new BigDecimal(text) : text);
    }

    private static Reply download(Call call, Job job, String part) {
        need(call, "GET");
        if (!job.answer.isDone()) {
            throw new Refusal(409, "The job is not done yet. Wait for it with ?wait=SECONDS.");
        }
        Format format = part.equals("/report")
                ? Format.HTML
                : Rules.named(Objects.requireNonNullElse(call.parameter("format"), "json"), Format.values(), "format");
        if (!(job.answer.join() instanceof Outcome outcome)) {
            if (format != Format.JSON) {
                throw new Refusal(409, "This job has no report. Its result says why.");
            }
            return Reply.json(job.result());
        }
        if (part.equals("/report")) {
            return Reply.of(typeOf(format), HtmlReport.body(outcome).toString().getBytes(UTF_8));
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            format.write(outcome, false, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Reply.of(typeOf(format), bytes.toByteArray())
                .with(
                        200,
                        "Content-Disposition",
                        "attachment; filename=\"result." + (format == Format.TEXT ? "txt" : format) + "\"");
    }

    private static String typeOf(Format format) {
        return switch (format) {
            case TEXT -> "text/plain; charset=utf-8";
            case JSON -> "application/json";
            case HTML -> "text/html; charset=utf-8";
            case CSV -> "text/csv; charset=utf-8";
            case XLSX -> "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
        };
    }

    static void need(Call call, String... methods) {
        List<String> allowed = new ArrayList<>(List.of(methods));
        if (allowed.contains("GET")) {
            allowed.add("HEAD");
        }
        if (!allowed.contains(call.method)) {
            throw new Refusal(
                    405,
                    "This route does not take " + Words.quote(call.method) + ". Use " + String.join(" or ", methods)
                            + ".",
                    String.join(", ", allowed));
        }
    }
}
