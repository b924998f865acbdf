package dev.evenhand.bench;

import dev.evenhand.internal.generate.MatroidKind;
import dev.evenhand.internal.generate.Recipe;
import dev.evenhand.internal.generate.ValueKind;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Result;
import dev.evenhand.model.Status;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** A Markdown table, printed row by row so that a long run shows its progress. */
final class Table {
    private Table() {}

    static void begin(String title, String... columns) {
        System.out.println("\n### " + title + "\n");
        row(List.of(columns));
        row(Collections.nCopies(columns.length, "---"));
    }

    static void row(String... cells) {
        row(List.of(cells));
    }

    static void row(List<String> cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    static String describe(Recipe recipe) {
        return String.format(
                        Locale.ROOT,
                        "%s %,d × %,d, %s %,d",
                        recipe.kind(),
                        recipe.agents(),
                        recipe.goods(),
                        recipe.kind() == ValueKind.POINTS ? "total" : "up to",
                        recipe.largest())
                + (recipe.categories() == 0 ? "" : ", " + recipe.categories() + " categories")
                + (recipe.matroid() == MatroidKind.NONE ? "" : ", " + recipe.matroid());
    }

    static String time(Duration time) {
        double millis = time.toNanos() / 1e6;
        return millis < 1000 ? digits(millis) + " ms" : digits(millis / 1000) + " s";
    }

    static String digits(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    static String interval(Interval interval) {
        return interval.lower().setScale(4, RoundingMode.FLOOR) + " to "
                + interval.upper().setScale(4, RoundingMode.CEILING);
    }

    /** How far apart two bounds are, as a part of the upper one. */
    static String width(BigDecimal lower, BigDecimal upper) {
        return digits(upper.signum() == 0 ? 0 : 100 * upper.subtract(lower).doubleValue() / upper.doubleValue()) + "%";
    }

    static String meanRatio(List<Double> ratios) {
        return digits(Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow())) + "×";
    }

    /** The time, and the proof or how far the objective is from one. */
    static String outcome(Result result) {
        return time(result.time())
                + (result.status() == Status.OPTIMAL
                        ? ", proved"
                        : result.objective()
                                .map(bounds -> ", within " + width(bounds.lower(), bounds.upper()))
                                .orElse(", unproved"));
    }
}
