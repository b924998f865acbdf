package dev.evenhand.internal.web;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.evenhand.Evenhand;
import dev.evenhand.internal.file.TextFile;
import dev.evenhand.internal.front.Documents;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.text.Choices;
import dev.evenhand.internal.text.Percent;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Method;
import dev.evenhand.model.Options;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import dev.evenhand.model.RuleInfo;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A request for a job, checked in full so that bad input is refused at once. */
record JobRequest(Instance instance, Options options, Function<Options, Job.Product> work) {
    /** What a job does. */
    private enum Command {
        SOLVE,
        SHARES,
        CERTIFY,
        VERIFY,
        COMPARE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What a job holds besides its values, in values. */
    private static final long OVERHEAD = 20;

    static JobRequest parse(byte[] body, Duration longest) {
        Json request = Json.parse(TextFile.reader(new ByteArrayInputStream(body)), JobRequest::field)
                .allowing("command", "instance", "options", "allocation", "result", "reading");
        Command command = Choices.named(request.get("command").text(), Command.values(), "command");
        if (!(request.get("instance").value() instanceof JsonText.Verbatim given)) {
            throw request.get("instance").expected("the instance itself, as an object");
        }
        Instance instance = Evenhand.read(Documents.stream(given.json()), ".json", Parameters.IN_A_JOB)
                .withReading(
                        request.get("reading").isPresent()
                                ? request.get("reading").list(Json::text)
                                : List.of());
        Options options = options(request.get("options"), longest);
        return new JobRequest(
                instance,
                options,
                switch (command) {
                    case SOLVE -> {
                        checkRule(instance, options);
                        yield chosen -> new Job.Solved(Evenhand.solve(instance, chosen));
                    }
                    case CERTIFY -> {
                        Map<String, List<String>> allocation = allocation(instance, request.get("allocation"));
                        yield chosen -> new Job.Solved(Evenhand.certify(instance, allocation, chosen));
                    }
                    case VERIFY -> {
                        String result = result(request.get("result"));
                        yield chosen -> new Job.Written(
                                new JsonText.Verbatim(Evenhand.audit(instance, Documents.stream(result), chosen)
                                        .toJson(false)));
                    }
                    case SHARES -> chosen -> new Job.Solved(Evenhand.shares(instance, chosen));
                    case COMPARE -> chosen -> new Job.Solved(Evenhand.comparison(instance, chosen));
                });
    }

    /** The instance is kept as text, so that its values need no tree. */
    private static @Nullable Object field(String place, JsonParser parser) throws IOException {
        return place.equals("instance") && parser.currentToken() == JsonToken.START_OBJECT
                ? JsonText.copy(parser)
                : Json.tree(place, parser);
    }

    private static void checkRule(Instance instance, Options options) {
        RuleInfo rule = Evenhand.describe(options.rule());
        rule.refusal(options.requirements()).or(() -> rule.refusal(instance)).ifPresent(reason -> {
            throw new InvalidInputException(reason);
        });
    }

    private static Map<String, List<String>> allocation(Instance instance, Json field) {
        boolean wrapped = field.has("allocation") && field.get("allocation").isObject();
        Object document = JsonText.object("allocation", (wrapped ? field.get("allocation") : field).value());
        return Evenhand.readAllocation(instance, Documents.stream(JsonText.of(document, false)), ".json");
    }

    private static String result(Json field) {
        if (!field.has("status")) {
            throw field.expected("a result, with its status");
        }
        field.checkFormat();
        return JsonText.of(requireNonNull(field.value()), false);
    }

    private static Options options(Json given, Duration longest) {
        Options options = Options.defaults();
        options = options.withTimeLimit(Collections.min(List.of(options.timeLimit(), longest)));
        if (!given.isPresent()) {
            return options;
        }
        Map<String, BiFunction<Options, Json, Options>> readers = new LinkedHashMap<>();
        readers.put("rule", (old, value) -> old.withRule(Choices.named(value.text(), Rule.values(), "rule")));
        readers.put("require", (old, value) -> old.withRequirements(requirements(value)));
        readers.put("certify", (old, value) -> old.withCertify(value.flag()));
        readers.put("prove", (old, value) -> old.withProve(value.flag()));
        readers.put("timeLimit", (old, value) -> old.withTimeLimit(timeLimit(value, longest)));
        readers.put("threads", (old, value) -> old.withThreads(Math.min(value.count(), old.threads())));
        readers.put("seed", (old, value) -> old.withSeed(seed(value)));
        readers.put(
                "gap",
                (old, value) -> old.withGap(Percent.parseGap(
                        value.value() instanceof String text
                                ? text
                                : value.number().toString(),
                        value.place())));
        readers.put("method", (old, value) -> old.withMethod(Choices.named(value.text(), Method.values(), "method")));
        given.allowing(readers.keySet().toArray(String[]::new));
        for (Map.Entry<String, BiFunction<Options, Json, Options>> reader : readers.entrySet()) {
            Json value = given.get(reader.getKey());
            options = value.isPresent() ? reader.getValue().apply(options, value) : options;
        }
        return options;
    }

    private static Requirement[] requirements(Json value) {
        List<String> names =
                value.isList() ? value.list(Json::text) : List.of(value.text().split(",", -1));
        return names.stream().map(Choices::requirement).toArray(Requirement[]::new);
    }

    private static long seed(Json seed) {
        if (seed.whole().bitLength() >= Long.SIZE) {
            throw seed.expected("a whole number from " + Long.MIN_VALUE + " to " + Long.MAX_VALUE);
        }
        return seed.whole().longValueExact();
    }

    private static Duration timeLimit(Json seconds, Duration longest) {
        if (seconds.number().signum() < 0 || seconds.number().compareTo(BigDecimal.valueOf(longest.toSeconds())) > 0) {
            throw seconds.expected(
                    "from 0 to " + longest.toSeconds() + " seconds, or start the server with a higher --max-time");
        }
        return Duration.ofNanos(seconds.number().movePointRight(9).longValue());
    }

    /** A measure of the memory that the job and its result hold. */
    long cells() {
        long agents = instance.agents().size();
        long goods = instance.goods().stream()
                .mapToLong(good -> Math.max(1, Math.min(instance.copies(good), agents * instance.copiesPerAgent(good))))
                .sum();
        return (agents + OVERHEAD) * (goods + instance.categories().size() + OVERHEAD);
    }
}
