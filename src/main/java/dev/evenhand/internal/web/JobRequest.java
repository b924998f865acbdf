package dev.evenhand.internal.web;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.evenhand.internal.check.Rules;
import dev.evenhand.internal.engine.Engine;
import dev.evenhand.internal.io.InstanceReader;
import dev.evenhand.internal.io.Json;
import dev.evenhand.internal.io.TextFile;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.verify.Verifier;
import dev.evenhand.model.Method;
import dev.evenhand.model.Options;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A request for a job, checked in full so that bad input is refused at once. The work yields an outcome or a verification. */
record JobRequest(Problem problem, Options options, Function<Options, Object> work) {
    private static final String[] COMMANDS = {"solve", "shares", "certify", "verify", "compare"};

    static JobRequest parse(byte[] body, Duration longest) {
        Json request = Json.parse(TextFile.reader(new ByteArrayInputStream(body)), JobRequest::field)
                .allowing("command", "instance", "options", "allocation", "result");
        String command = Rules.named(request.get("command").text(), COMMANDS, "command");
        if (!request.get("instance").isObject()) {
            throw request.get("instance").expected("the instance itself, as an object");
        }
        Problem problem = InstanceReader.draft(
                        new Json("", request.get("instance").value()), false)
                .build();
        Options options = options(request.get("options"), longest);
        return new JobRequest(
                problem,
                options,
                switch (command) {
                    case "solve" -> {
                        Rules.checkRequirements(options.rule(), options.requirements());
                        Rules.checkApplies(options.rule(), problem);
                        yield given -> Engine.solve(problem, given);
                    }
                    case "certify" -> {
                        Json field = request.get("allocation");
                        boolean wrapped = field.has("allocation")
                                && field.get("allocation").isObject();
                        Allocation allocation = InstanceReader.allocation(problem, wrapped ? field : request);
                        yield given -> Engine.certify(problem, allocation, given);
                    }
                    case "verify" -> {
                        if (!request.get("result").has("status")) {
                            throw request.get("result").expected("a result, with its status");
                        }
                        Json result = new Json("", request.get("result").value());
                        result.checkFormat();
                        yield given -> Verifier.verify(problem, result, given).verification();
                    }
                    case "shares" -> given -> Engine.shares(problem, given);
                    default -> given -> Engine.compare(problem, given);
                });
    }

    private static @Nullable Object field(String place, JsonParser parser) throws IOException {
        return place.equals("instance") && parser.currentToken() == JsonToken.START_OBJECT
                ? Json.object("", parser, (inner, same) -> InstanceReader.field(inner, same, false))
                : Json.tree(place, parser);
    }

    private static Options options(Json given, Duration longest) {
        Options options = Options.defaults();
        options = options.withTimeLimit(Collections.min(List.of(options.timeLimit(), longest)));
        if (!given.isPresent()) {
            return options;
        }
        for (Map.Entry<String, Json> entry : given.allowing(
                        "rule", "require", "certify", "timeLimit", "threads", "seed", "method")
                .fields(Function.identity())
                .entrySet()) {
            Json value = entry.getValue();
            options = !value.isPresent()
                    ? options
                    : switch (entry.getKey()) {
                        case "rule" -> options.withRule(Rules.named(value.text(), Rule.values(), "rule"));
                        case "method" -> options.withMethod(Rules.named(value.text(), Method.values(), "method"));
                        case "require" ->
                            options.withRequirements((value.isList()
                                            ? value.list(Json::text)
                                            : List.of(value.text().split(",", -1)))
                                    .stream().map(Rules::requirement).toArray(Requirement[]::new));
                        case "certify" -> options.withCertify(value.flag());
                        case "threads" -> options.withThreads(Math.min(value.count(), options.threads()));
                        case "seed" -> options.withSeed(seed(value));
                        default -> options.withTimeLimit(timeLimit(value, longest));
                    };
        }
        return options;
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
        long goods = IntStream.range(0, problem.goodCount())
                .mapToLong(good -> Math.max(1, problem.supply(good)))
                .sum();
        return (problem.agentCount() + 20L) * (goods + problem.categories().size() + 20);
    }
}
