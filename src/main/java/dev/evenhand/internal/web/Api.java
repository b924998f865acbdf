package dev.evenhand.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.front.Documents;
import dev.evenhand.internal.front.Format;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.text.Choices;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Inspection;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.ReadOptions;
import dev.evenhand.model.Rule;
import dev.evenhand.model.RuleInfo;
import dev.evenhand.model.Setting;
import java.io.ByteArrayInputStream;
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
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The routes under /api/v1. openapi.json describes them. */
final class Api {
    static final String ROOT = "/api/v1/";

    private static final Pattern JOB = Pattern.compile("jobs/([^/]+)(/report|/result)?");
    private static final List<String> EXAMPLES = List.of(
            "museum",
            "estate",
            "reviewing",
            "courses",
            "projects",
            "credits",
            "inheritance",
            "rota",
            "library",
            "network",
            "shifts",
            "sensors",
            "keys");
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
                .thenApply(product -> job)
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
        if (List.of("jobs", "convert", "inspect").contains(call.path)) {
            need(call, "POST");
            return switch (call.path) {
                case "jobs" -> submit(call.body.get());
                case "convert" -> convert(call);
                default -> inspect(call);
            };
        }
        Optional<Reply> reply = switch (call.path) {
            case "openapi.json" ->
                Reply.resource("openapi.json", "application/json").map(Api::completed);
            case "examples" -> Optional.of(Reply.json(EXAMPLES));
            case "rules" ->
                Optional.of(Reply.json(Arrays.stream(Rule.values())
                        .map(rule -> JsonText.object(
                                "name",
                                rule,
                                "description",
                                Evenhand.describe(rule).description(),
                                "takesRequirements",
                                Evenhand.describe(rule).takesRequirements()))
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

    private static Reply completed(Reply description) {
        String settings = Arrays.stream(Setting.values())
                .map(setting -> JsonText.of(Parameters.described(setting), false))
                .collect(Collectors.joining(", "));
        String text = new String(description.body(), UTF_8)
                .replace("[\"RULES\"]", JsonText.of(List.of(Rule.values()), false))
                .replace("\"SETTINGS\"", settings);
        return Reply.of(description.type(), text.getBytes(UTF_8));
    }

    private static Reply convert(Call call) {
        List<String> warnings = new ArrayList<>();
        ReadOptions options = Parameters.read(call.query).withWarnings(warnings::add);
        Instance instance = Evenhand.read(
                new ByteArrayInputStream(call.body.get()),
                Objects.requireNonNullElse(call.parameter(Parameters.FILE_NAME), ""),
                options);
        return Reply.json(JsonText.object(
                "instance",
                Documents.of(instance),
                "warnings",
                warnings,
                "reading",
                instance.reading(),
                "rules",
                Arrays.stream(Rule.values())
                        .map(rule -> described(rule, instance))
                        .toList()));
    }

    private static Object described(Rule rule, Instance instance) {
        RuleInfo info = Evenhand.describe(rule);
        return JsonText.object(
                "name",
                rule,
                "title",
                info.title(),
                "description",
                info.description(instance),
                "takesRequirements",
                info.takesRequirements(),
                "needs",
                info.unmetNeed(instance).orElse(null));
    }

    private static Reply inspect(Call call) {
        List<String> warnings = new ArrayList<>();
        Inspection inspection = Evenhand.inspect(
                new ByteArrayInputStream(call.body.get()),
                Objects.requireNonNullElse(call.parameter(Parameters.FILE_NAME), ""),
                Parameters.read(call.query).withWarnings(warnings::add));
        return Reply.json(JsonText.object(
                "instance",
                inspection.instance().map(Documents::of).orElse(null),
                "warnings",
                warnings,
                "inspection",
                Documents.of(inspection)));
    }

    private static Reply download(Call call, Job job, String part) {
        need(call, "GET");
        if (!job.answer.isDone()) {
            throw new Refusal(409, "The job is not done yet. Wait for it with ?wait=SECONDS.");
        }
        Format format = part.equals("/report")
                ? Format.HTML
                : Choices.named(
                        Objects.requireNonNullElse(call.parameter("format"), "json"), Format.values(), "format");
        if (!(job.answer.join() instanceof Job.Solved solved)) {
            if (format != Format.JSON) {
                throw new Refusal(409, "This job has no report. Its result says why.");
            }
            return Reply.json(job.result());
        }
        if (part.equals("/report")) {
            return Reply.of(typeOf(format), solved.result().toHtml().getBytes(UTF_8));
        }
        return Reply.of(typeOf(format), Documents.bytes(out -> solved.result().write(format.written(false), out)))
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
