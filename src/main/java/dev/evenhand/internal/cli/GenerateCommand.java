package dev.evenhand.internal.cli;

import dev.evenhand.Evenhand;
import dev.evenhand.internal.front.Format;
import dev.evenhand.internal.generate.Extras;
import dev.evenhand.internal.generate.MatroidKind;
import dev.evenhand.internal.generate.Recipe;
import dev.evenhand.internal.generate.ValueKind;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.OutputFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code generate}. */
@Command(
        name = "generate",
        description = "Write random instances as JSON Lines. The same flags give the same instances.",
        footer = {
            "%nExample:",
            "  evenhand generate --kind points --agents 3..5 --goods 8..14 --count 1000 -o many.jsonl"
        })
final class GenerateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
    ValueKind kind = ValueKind.UNIFORM;

    @Option(names = "--agents", paramLabel = "N|MIN..MAX", description = "Default: ${DEFAULT-VALUE}.")
    String agents = "4";

    @Option(names = "--goods", paramLabel = "N|MIN..MAX", description = "Default: ${DEFAULT-VALUE}.")
    String goods = "12";

    @Option(
            names = "--categories",
            paramLabel = "N|MIN..MAX",
            description = "Each has the lowest feasible max (default: 3, or one per good if that is fewer).")
    @Nullable
    String categories;

    @Option(
            names = "--matroid",
            paramLabel = "TYPE",
            description = "${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
    MatroidKind matroid = MatroidKind.NONE;

    @Option(
            names = "--max-value",
            paramLabel = "N",
            description = "The largest value; for points, each agent's total (default: ${DEFAULT-VALUE}).")
    int largest = 1000;

    @Option(names = "--chores", description = "Make the values costs.")
    boolean chores;

    @Option(
            names = "--entitlements",
            paramLabel = "MAX",
            description = "Draw each agent's entitlement from 1 to this (default: 1).")
    int heaviest = 1;

    @Option(
            names = "--budgets",
            paramLabel = "N",
            description = "Add so many budgets, with sizes from 1 to 10 (default: 0).")
    int budgets;

    @Option(
            names = "--quotas",
            paramLabel = "N",
            description = "Add so many quotas, each on half the agents and half the goods (default: 0).")
    int quotas;

    @Option(names = "--count", paramLabel = "K", description = "How many instances (default: ${DEFAULT-VALUE}).")
    long count = 1;

    @Option(names = "--seed", paramLabel = "S", description = "Default: ${DEFAULT-VALUE}.")
    long seed;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            description = "Write to this file, whole or not at all.")
    @Nullable
    Path output;

    private record Range(int least, int most) {
        static Range parse(String flag, String text) {
            Matcher ends =
                    Pattern.compile("([0-9]{1,9})(?:\\.\\.([0-9]{1,9}))?").matcher(text);
            Range range = ends.matches()
                    ? new Range(
                            Integer.parseInt(ends.group(1)),
                            Integer.parseInt(Objects.requireNonNullElse(ends.group(2), ends.group(1))))
                    : null;
            if (range == null || range.least > range.most) {
                throw new InvalidInputException(
                        flag + ": found " + Words.quote(text) + ". Give a count such as 4, or a range such as 3..6.");
            }
            return range;
        }

        int draw(Random random) {
            return least + random.nextInt(most - least + 1);
        }
    }

    GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Range agentCounts = Range.parse("--agents", agents);
        Range goodCounts = Range.parse("--goods", goods);
        Range categoryCounts = Range.parse(
                "--categories", categories != null ? categories : String.valueOf(Math.min(3, goodCounts.least)));
        if (count < 1) {
            throw new InvalidInputException("--count: found " + count + ". Give 1 or more.");
        }
        // Making the two extremes refuses a bad range before any line is written.
        List<Recipe> unused = List.of(
                new Recipe(kind, agentCounts.least, goodCounts.least, categoryCounts.most, largest, matroid),
                new Recipe(kind, agentCounts.most, goodCounts.most, categoryCounts.least, largest, matroid));
        Extras extras = new Extras(chores, heaviest, budgets, quotas);
        Output.warnOfMisleadingName(output, Format.JSON, terminal);
        Random random = new Random(seed);
        try (Output out = new Output(output, List.of(), terminal)) {
            for (long made = 0; made < count; made++) {
                if (terminal.interrupt().isCancelled()) {
                    return ExitCode.NO_ANSWER;
                }
                Recipe recipe = new Recipe(
                        kind,
                        agentCounts.draw(random),
                        goodCounts.draw(random),
                        categoryCounts.draw(random),
                        largest,
                        matroid,
                        extras);
                Evenhand.write(recipe.generate(random.nextLong() >>> 1), OutputFormat.JSON_LINE, out.stream);
            }
            out.commit();
        }
        return ExitCode.ANSWERED;
    }
}
