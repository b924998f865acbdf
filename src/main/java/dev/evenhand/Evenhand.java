package dev.evenhand;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.check.Rules;
import dev.evenhand.internal.engine.Engine;
import dev.evenhand.internal.io.InstanceReader;
import dev.evenhand.internal.io.InstanceWriter;
import dev.evenhand.internal.io.Json;
import dev.evenhand.internal.io.JsonText;
import dev.evenhand.internal.io.TextFile;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.report.OutcomeView;
import dev.evenhand.internal.verify.Verifier;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Verification;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The library's front door. Every method may be called from several threads at once, and none prints or exits. Bad
 * input throws {@link InvalidInputException}; a failure of the engine itself throws {@link IllegalStateException}.
 *
 * <pre>{@code
 * Instance museum = Evenhand.read(Path.of("models/museum.json"));
 * Result result = Evenhand.solve(museum, Options.defaults().withCertify(true));
 * System.out.println(result.toText());
 * }</pre>
 */
public final class Evenhand {
    private Evenhand() {}

    /** {@return an empty builder of an instance} */
    public static InstanceBuilder builder() {
        return new InstanceBuilder();
    }

    /**
     * {@return the instance in a JSON file}
     *
     * @param file a file in Evenhand's instance format
     */
    public static Instance read(Path file) {
        return TextFile.within(file.toString(), () -> {
            try (InputStream bytes = TextFile.open(file)) {
                return InstanceReader.draft(InstanceReader.document(TextFile.reader(bytes), false), false)
                        .build();
            } catch (IOException e) {
                throw TextFile.unreadable(e);
            }
        });
    }

    /**
     * {@return the instance in a JSON text}
     *
     * @param json a document in Evenhand's instance format
     */
    public static Instance parse(String json) {
        return InstanceReader.parse(json);
    }

    /**
     * {@return the instance as JSON that {@link #parse} reads}
     *
     * @param instance any instance but one with its own independence test
     */
    public static String toJson(Instance instance) {
        return JsonText.of(InstanceWriter.document(Problem.of(instance)), true);
    }

    /**
     * {@return an allocation by the rule of the options, or why there is none}
     *
     * @param instance what to divide
     * @param options the rule, the time limit and the rest
     */
    public static Result solve(Instance instance, Options options) {
        return new OutcomeView(Engine.solve(Problem.of(instance), options));
    }

    /**
     * {@return every agent's maximin share}
     *
     * @param instance what to divide
     * @param options the time limit and the rest; the rule plays no part
     */
    public static Result shares(Instance instance, Options options) {
        return new OutcomeView(Engine.shares(Problem.of(instance), options));
    }

    /**
     * {@return the judgement of an allocation made anywhere, held against the optima}
     *
     * @param instance what was divided
     * @param allocation each agent's goods, once per copy; an agent who is not named has nothing
     * @param options the time limit and the rest; the rule plays no part
     */
    public static Result certify(Instance instance, Map<String, List<String>> allocation, Options options) {
        Problem problem = Problem.of(instance);
        return new OutcomeView(Engine.certify(problem, Allocation.named(problem, allocation, "allocation"), options));
    }

    /**
     * {@return the certified result of every rule that applies, with the shares and optima computed once}
     *
     * @param instance what to divide
     * @param options the time limit, which is for all rules together, and the rest
     */
    public static Map<Rule, Result> compare(Instance instance, Options options) {
        Problem problem = Problem.of(instance);
        Map<Rule, Result> results = new EnumMap<>(Rule.class);
        Engine.study(problem, Rules.applicable(problem), List.of(), options.withRequirements())
                .forEach(row -> results.put(requireNonNull(row.rule), new OutcomeView(row)));
        return Collections.unmodifiableMap(results);
    }

    /**
     * {@return what became of a saved result's claims when they were checked again, with no solver}
     *
     * @param instance the instance that the result is about
     * @param resultJson the result, as from {@link Result#toJson}
     */
    public static Verification verify(Instance instance, String resultJson) {
        return Verifier.verify(Problem.of(instance), Json.parse(resultJson), Options.defaults())
                .verification();
    }
}
