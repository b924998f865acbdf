package dev.evenhand.internal.cli;

import dev.evenhand.internal.generate.Extras;
import dev.evenhand.internal.generate.MatroidKind;
import dev.evenhand.internal.generate.Recipe;
import dev.evenhand.internal.generate.ValueKind;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say which random instances are made. */
final class RecipeFlags {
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
            description =
                    "Each has the lowest feasible max (default: 3 for generate, or one per good if that is fewer; 0 for worst).")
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

    /** Each call draws the next instance. Without the flag there are so many categories, or one per good if that is fewer. */
    Function<Random, Instance> instances(int usualCategories) {
        Range agentCounts = Range.parse("--agents", agents);
        Range goodCounts = Range.parse("--goods", goods);
        Range categoryCounts = Range.parse(
                "--categories",
                categories != null ? categories : String.valueOf(Math.min(usualCategories, goodCounts.least)));
        // Making the two extremes refuses a bad range at once.
        List<Recipe> unused = List.of(
                new Recipe(kind, agentCounts.least, goodCounts.least, categoryCounts.most, largest, matroid),
                new Recipe(kind, agentCounts.most, goodCounts.most, categoryCounts.least, largest, matroid));
        Extras extras = new Extras(chores, heaviest, budgets, quotas);
        return random -> new Recipe(
                        kind,
                        agentCounts.draw(random),
                        goodCounts.draw(random),
                        categoryCounts.draw(random),
                        largest,
                        matroid,
                        extras)
                .generate(random.nextLong() >>> 1);
    }
}
