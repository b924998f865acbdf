package dev.evenhand;

import dev.evenhand.internal.check.Verifier;
import dev.evenhand.internal.engine.Engine;
import dev.evenhand.internal.engine.ModelExport;
import dev.evenhand.internal.file.TextFile;
import dev.evenhand.internal.format.Loader;
import dev.evenhand.internal.format.Saver;
import dev.evenhand.internal.format.json.InstanceReader;
import dev.evenhand.internal.format.json.InstanceWriter;
import dev.evenhand.internal.format.json.OptimaReader;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.rule.Rules;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.Clocks;
import dev.evenhand.model.Algorithm;
import dev.evenhand.model.Audit;
import dev.evenhand.model.Cancellation;
import dev.evenhand.model.Hunt;
import dev.evenhand.model.Inspection;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import dev.evenhand.model.OutputFormat;
import dev.evenhand.model.ReadOptions;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.RuleInfo;
import dev.evenhand.model.Verification;
import dev.evenhand.model.WorstCase;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
     * {@return the instance in a file: JSON, CSV, TSV, xlsx, PrefLib or fairpyx's JSON}
     *
     * @param file its name tells its format, or else its content does
     */
    public static Instance read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /**
     * {@return the instance in a file, read with these settings}
     *
     * @param file its name tells its format, or else its content does
     * @param options how to read it, and what to add to it
     */
    public static Instance read(Path file, ReadOptions options) {
        return TextFile.within(file.toString(), () -> {
            try (InputStream bytes = TextFile.open(file)) {
                return read(bytes, file.toString(), options);
            } catch (IOException e) {
                throw TextFile.unreadable(e);
            }
        });
    }

    /**
     * {@return the instance in a stream, which is left open}
     *
     * @param bytes a file in any format that {@link #read(Path)} takes
     * @param fileName serves only to tell the format, and may be empty
     * @param options how to read it, and what to add to it
     */
    public static Instance read(InputStream bytes, String fileName, ReadOptions options) {
        return new InstanceView(Loader.load(fileName, bytes, options));
    }

    /**
     * {@return how a file is read, with the question or fault if there is one, where {@code read} would throw}
     *
     * @param bytes a file in any format that {@link #read(Path)} takes, which is left open
     * @param fileName serves only to tell the format, and may be empty
     * @param options how to read it, and what to add to it
     */
    public static Inspection inspect(InputStream bytes, String fileName, ReadOptions options) {
        return InspectionView.of(bytes, fileName, options);
    }

    /**
     * {@return the instance in a JSON text}
     *
     * @param json a document in Evenhand's instance format
     */
    public static Instance parse(String json) {
        return new InstanceView(Mentions.spelt(
                (setting, text) -> "Evenhand.read with "
                        + ReadOptions.defaults().spelling().apply(setting, text),
                () -> InstanceReader.parse(json)));
    }

    /**
     * {@return each agent's goods, from a table of agent and good or from JSON with an {@code allocation} field}
     *
     * @param instance what was divided
     * @param bytes the file, which is left open
     * @param fileName serves only to tell the format, and may be empty
     */
    public static Map<String, List<String>> readAllocation(Instance instance, InputStream bytes, String fileName) {
        Problem problem = InstanceView.unwrap(instance);
        return Loader.allocation(problem, fileName, bytes).byName(problem);
    }

    /**
     * {@return the instance as JSON that {@link #parse} reads}
     *
     * @param instance any instance but one with its own independence test
     */
    public static String toJson(Instance instance) {
        return JsonText.of(InstanceWriter.document(InstanceView.unwrap(instance)), true);
    }

    /**
     * Writes an instance in a form that {@link #read(Path)} reads, and leaves the stream open.
     *
     * @param instance any instance but one with its own independence test
     * @param format {@code JSON}, {@code JSON_LINE} or, without a matroid, {@code XLSX}
     * @param out where to
     * @throws IOException if the stream fails
     */
    public static void write(Instance instance, OutputFormat format, OutputStream out) throws IOException {
        Saver.save(InstanceView.unwrap(instance), format, out);
    }

    /**
     * {@return what a rule is, and where it applies}
     *
     * @param rule any rule
     */
    public static RuleInfo describe(Rule rule) {
        return new RuleView(rule);
    }

    /**
     * {@return an allocation by the rule of the options, or why there is none}
     *
     * @param instance what to divide
     * @param options the rule, the time limit and the rest
     */
    public static Result solve(Instance instance, Options options) {
        return new ResultView(Engine.solve(InstanceView.unwrap(instance), options));
    }

    /**
     * {@return every agent's maximin share}
     *
     * @param instance what to divide
     * @param options the time limit and the rest; the rule plays no part
     */
    public static Result shares(Instance instance, Options options) {
        return new ResultView(Engine.shares(InstanceView.unwrap(instance), options));
    }

    /**
     * {@return the judgement of an allocation made anywhere, held against the optima}
     *
     * @param instance what was divided
     * @param allocation each agent's goods, once per copy; an agent who is not named has nothing
     * @param options the time limit and the rest; the rule plays no part
     */
    public static Result certify(Instance instance, Map<String, List<String>> allocation, Options options) {
        Problem problem = InstanceView.unwrap(instance);
        return new ResultView(Engine.certify(problem, Allocation.named(problem, allocation, "allocation"), options));
    }

    /**
     * {@return the instance on which the rule of the options does worst, as far as a search finds}
     *
     * @param hunt where to look
     * @param options the rule, the seed, the threads, and the time limit for the whole hunt
     */
    public static WorstCase worst(Hunt hunt, Options options) {
        return WorstCaseView.of(hunt, Optional.empty(), options);
    }

    /**
     * {@return the instance on which your algorithm does worst, as far as a search finds}
     *
     * @param hunt where to look
     * @param algorithm an exception from it ends the hunt as a failure, but a {@code CancellationException} only ends it
     * @param options the seed, the threads, and the time limit for the whole hunt
     */
    public static WorstCase worst(Hunt hunt, Algorithm algorithm, Options options) {
        return WorstCaseView.of(hunt, Optional.of(algorithm), options);
    }

    /**
     * {@return the judgements of more allocations, with the shares and the Nash optimum taken on trust from a saved result}
     *
     * @param instance what was divided
     * @param allocations allocations made anywhere
     * @param certifiedJson a certified result for the same instance
     * @param options the time limit, which is for all of them together, and the rest
     */
    public static List<Result> certifyAgain(
            Instance instance, List<Map<String, List<String>>> allocations, String certifiedJson, Options options) {
        Problem problem = InstanceView.unwrap(instance);
        return Engine.certifyAgain(
                        problem,
                        allocations.stream()
                                .map(allocation -> Allocation.named(problem, allocation, "allocation"))
                                .toList(),
                        OptimaReader.read(problem, Json.parse(certifiedJson)),
                        options)
                .stream()
                .<Result>map(ResultView::new)
                .toList();
    }

    /**
     * {@return the certified results of these rules and then of these allocations, with the optima computed once}
     *
     * @param instance what to divide
     * @param rules rules that apply to it
     * @param allocations allocations made anywhere
     * @param options the time limit, which is for all of them together, and the rest
     */
    public static List<Result> certifyAll(
            Instance instance, List<Rule> rules, List<Map<String, List<String>>> allocations, Options options) {
        Problem problem = InstanceView.unwrap(instance);
        List<Allocation> given = allocations.stream()
                .map(named -> Allocation.named(problem, named, "allocation"))
                .toList();
        return Engine.certifyAll(problem, rules, given, options).stream()
                .<Result>map(ResultView::new)
                .toList();
    }

    /**
     * {@return the certified result of every rule that applies, with the shares and optima computed once}
     *
     * @param instance what to divide
     * @param options the time limit, which is for all rules together, and the rest
     */
    public static Map<Rule, Result> compare(Instance instance, Options options) {
        Map<Rule, Result> results = new EnumMap<>(Rule.class);
        certifyAll(instance, Rules.applicable(InstanceView.unwrap(instance)), List.of(), options.withRequirements())
                .forEach(row -> results.put(row.rule().orElseThrow(), row));
        return Collections.unmodifiableMap(results);
    }

    /**
     * {@return one result, whose {@link Result#rows rows} are the rules, to be written side by side} If there is no feasible allocation, it says why and has no rows.
     *
     * @param instance what to divide
     * @param options the time limit, which is for all rules together, and the rest
     */
    public static Result comparison(Instance instance, Options options) {
        return new ResultView(Engine.compare(InstanceView.unwrap(instance), options));
    }

    /**
     * {@return what became of a saved result's claims when they were checked again, with no solver} Proofs get the default time limit, and the rest has none.
     *
     * @param instance the instance that the result is about
     * @param resultJson the result, as from {@link Result#toJson}
     */
    public static Verification verify(Instance instance, String resultJson) {
        Problem problem = InstanceView.unwrap(instance);
        Json result = Json.parse(resultJson);
        Options endless = Options.defaults().withTimeLimit(ChronoUnit.FOREVER.getDuration());
        Clock clock = Clocks.start(problem.size(), endless, new Cancellation());
        return Verifier.verify(
                        problem,
                        result,
                        Rules::of,
                        clock,
                        clock.within(Options.defaults().timeLimit()))
                .verification();
    }

    /**
     * {@return the same check, from a stream and within a time limit, in a form that can be written}
     *
     * @param instance the instance that the result is about
     * @param resultJson the result, which is left open
     * @param options the time limit and the cancellation
     */
    public static Audit audit(Instance instance, InputStream resultJson, Options options) {
        return new AuditView(
                Verifier.verify(InstanceView.unwrap(instance), Loader.result(resultJson), Rules::of, options));
    }

    /**
     * {@return the first CP-SAT model of a rule's search, as protocol buffer text}
     *
     * @param instance what to divide
     * @param options the rule and the requirements
     */
    public static String exportModel(Instance instance, Options options) {
        return ModelExport.ofRule(InstanceView.unwrap(instance), options);
    }

    /**
     * {@return the CP-SAT model of an agent's share, as protocol buffer text}
     *
     * @param instance what to divide
     * @param agent whose share
     */
    public static String exportShareModel(Instance instance, String agent) {
        Problem problem = InstanceView.unwrap(instance);
        return ModelExport.ofShare(problem, problem.agentNames().indexOf(agent, "the share to export"));
    }
}
