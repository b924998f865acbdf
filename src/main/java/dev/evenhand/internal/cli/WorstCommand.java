package dev.evenhand.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.front.Documents;
import dev.evenhand.internal.front.Failures;
import dev.evenhand.internal.front.Format;
import dev.evenhand.internal.front.Program;
import dev.evenhand.internal.generate.ValueKind;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.markup.TextTable;
import dev.evenhand.internal.text.Percent;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Hunt;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Interval;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import dev.evenhand.model.WorstCase;
import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code worst}. */
@Command(
        name = "worst",
        description = "Search for the instance on which a rule, or your own program, does worst.",
        footer = {
            "%nExamples:",
            "  evenhand worst --rule ef1 --agents 4 --goods 7 --time-limit 20",
            "  evenhand worst --program 'python3 mine.py' --agents 3 --goods 6 --categories 2 --tries 50000"
        })
final class WorstCommand implements Callable<Integer> {
    private static final Duration LEAST_PATIENCE = Duration.ofSeconds(1);

    private final Terminal terminal;

    @Option(names = "--rule", paramLabel = "RULE", description = "One of our rules: ${COMPLETION-CANDIDATES}.")
    @Nullable
    Rule rule;

    @Option(
            names = "--program",
            paramLabel = "COMMAND",
            description =
                    "Your own algorithm: it reads an instance a line, and answers each with a line that has an allocation.")
    @Nullable
    String program;

    @Option(
            names = "--measure",
            paramLabel = "mms|nash",
            description = "The ratio to make as bad as can be (default: mms).")
    Hunt.Measure measure = Hunt.Measure.MMS;

    @Option(
            names = {"--tries", "--count"},
            paramLabel = "N",
            description = "Stop after so many instances. The same seed and tries find the same instance.")
    long tries = Long.MAX_VALUE;

    @Mixin
    RecipeFlags recipe = new RecipeFlags();

    @Mixin
    OutputFlags output = new OutputFlags();

    @Mixin
    SearchFlags search = new SearchFlags();

    WorstCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Format format = output.format(Format.TEXT);
        if ((rule == null) == (program == null)) {
            throw new InvalidInputException(
                    "worst tries one algorithm. Give either --rule, such as ef1, or --program.");
        }
        if (!format.takesSeveral()) {
            throw new InvalidInputException("worst does not write " + format + ". Use --format text or json.");
        }
        try (Output out = new Output(output.path, List.of(), terminal)) {
            WorstCase worst = hunt();
            if (format == Format.JSON) {
                JsonText.write(document(worst), true, out.stream);
            } else {
                out.stream.write(text(worst).getBytes(UTF_8));
            }
            out.commit();
            worst.failure().ifPresent(failure -> failure.lines().forEach(terminal::tell));
            return exitCode(worst);
        }
    }

    private WorstCase hunt() {
        Function<Random, Instance> instances = recipe.instances(0);
        Hunt hunt = Hunt.from(seed -> instances.apply(new Random(seed)))
                .withMeasure(measure)
                .withTries(tries)
                .withLargestValue(recipe.largest);
        hunt = recipe.kind == ValueKind.POINTS
                ? hunt.withPoints()
                : recipe.kind == ValueKind.IDENTICAL ? hunt.withIdenticalValues() : hunt;
        boolean shown = !output.quiet && terminal.interactive();
        Options options = search.options(terminal).withListener(progress -> {
            if (shown) {
                terminal.show(progress.elapsed().toSeconds() + " s, " + progress.text());
            }
        });
        try (Program own = program == null
                ? null
                : new Program(
                        program, Collections.max(List.of(LEAST_PATIENCE, options.timeLimit())), terminal.interrupt())) {
            return own == null
                    ? Evenhand.worst(hunt, options.withRule(Objects.requireNonNull(rule)))
                    : Evenhand.worst(hunt, own, options.withThreads(1));
        } finally {
            if (shown) {
                terminal.show("");
            }
        }
    }

    private Status statusWithoutResult(WorstCase worst) {
        return worst.failure().isPresent() && program != null ? Status.INVALID : Status.UNKNOWN;
    }

    private int exitCode(WorstCase worst) {
        return worst.failure().isPresent() && program == null
                ? ExitCode.INTERNAL_ERROR
                : ExitCode.of(worst.result().map(Result::status).orElse(statusWithoutResult(worst)));
    }

    private Object document(WorstCase worst) {
        Object result = worst.result()
                .<Object>map(Documents::of)
                .orElseGet(() -> Failures.result(
                        null,
                        statusWithoutResult(worst),
                        worst.failure().orElse("The rule gave no allocation in time.")));
        return JsonText.withoutNulls(
                "instance",
                Documents.of(worst.instance()),
                "result",
                result,
                "tried",
                worst.tried(),
                "failure",
                worst.failure().orElse(null));
    }

    private String text(WorstCase worst) {
        Instance instance = worst.instance();
        Stream<List<String>> rows = instance.agents().stream()
                .map(agent -> Stream.concat(
                                Stream.of(agent),
                                instance.goods().stream()
                                        .map(good -> instance.value(agent, good).toPlainString()))
                        .toList());
        return headline(worst) + "\nTo find it again, add --seed " + search.seed + " --tries " + worst.tried() + ".\n\n"
                + TextTable.of(Stream.concat(
                                Stream.of(Stream.concat(Stream.of("Agent"), instance.goods().stream())
                                        .toList()),
                                rows)
                        .toList())
                + "\n" + Documents.of(instance).json() + "\n"
                + worst.result().map(result -> "\n" + result.toText()).orElse("");
    }

    private String headline(WorstCase worst) {
        String subject = program == null ? "the rule " + rule : "the program";
        if (worst.failure().isPresent()) {
            return Words.capital(subject) + " FAILED at try " + worst.tried() + ". "
                    + Words.printable(worst.failure().get().lines().findFirst().orElse(""))
                            .replace(" Its error output:", "");
        }
        Optional<Interval> ratio = worst.result()
                .flatMap(Result::certificate)
                .flatMap(
                        certificate -> measure == Hunt.Measure.NASH ? certificate.nashRatio() : certificate.mmsRatio());
        return "In " + Words.count(worst.tried(), "try") + ", "
                + ratio.map(found -> "the worst " + (measure == Hunt.Measure.NASH ? "Nash" : "MMS") + " ratio of "
                                + subject + " was "
                                + (recipe.chores && Percent.isSharp(found)
                                        ? Percent.above(found.upper())
                                        : Percent.of(found))
                                + ", on this instance. A worse one may exist.")
                        .orElse("no instance had a ratio. A share is 0 where there are fewer goods than agents.");
    }
}
