package dev.evenhand.internal.format.table;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Finds the rows, or the columns, that only add up the others. A line is a row or a column. */
final class Totals {
    private static final String WORDS =
            "(?:grand |sub-? ?|row |column )?totals?|sum|summe|gesamt|totaal|totale|somme|suma|summa|σ";
    private static final Pattern LABEL = Pattern.compile("(?iu)(?:" + WORDS + ") ?:?");
    private static final Pattern LIKELY_LABEL =
            Pattern.compile("(?ius)(?:" + WORDS + ")\\b.*|.*\\b(?:total|sum)|all|overall|");
    private static final Pattern STATISTIC = Pattern.compile("(?i)(?:average|avg|mean|median):?");

    private final Grid grid;
    private final NumberCells numbers;
    private final boolean ofRows;
    private final int[] across;

    /** The sums are taken at each of the positions across the lines. */
    Totals(Grid grid, NumberCells numbers, boolean ofRows, int[] across) {
        this.grid = grid;
        this.numbers = numbers;
        this.ofRows = ofRows;
        this.across = across;
    }

    static boolean isLabel(String text) {
        return LABEL.matcher(text).matches();
    }

    /** The lines that are not totals. A line that is called a total but does not add up is refused. */
    int[] without(int[] lines, int labelAt) {
        Predicate<String> likely = LIKELY_LABEL.asMatchPredicate();
        int[] plain = Arrays.stream(lines)
                .filter(line -> !likely.test(text(line, labelAt)))
                .toArray();
        IntArrayList kept = new IntArrayList();
        int sectionStart = 0;
        for (int line : lines) {
            String label = text(line, labelAt);
            if (STATISTIC.matcher(label).matches()) {
                throw error(
                        line,
                        labelAt,
                        Words.quote(label)
                                + " looks like a summary of the values. Delete it, or rename it if it is an agent or a good.");
            }
            boolean isEnd = line == lines[0] || line == lines[lines.length - 1];
            if (isLabel(label)) {
                if (!addsUp(line, Arrays.copyOfRange(kept.buffer, sectionStart, kept.size()), true)
                        && !addsUp(line, kept.toArray(), true)
                        && !addsUp(line, plain, true)) {
                    throw error(
                            line,
                            labelAt,
                            Words.quote(label)
                                    + " is not the sum of the values. Correct or delete it, or rename it if it is an agent or a good.");
                }
                sectionStart = kept.size();
            } else if (!isEnd
                    || plain.length < 2
                    || !likely.test(label)
                    || isBlank(line)
                    || !addsUp(line, plain, false)) {
                kept.add(line);
            }
        }
        return kept.toArray();
    }

    /** Without names, a last line that adds up a good many values is more likely a total than a coincidence. */
    void refuseUnlabelled(int[] lines) {
        int last = lines.length - 1;
        if (last >= 2
                && last
                                * Arrays.stream(across)
                                        .filter(at -> value(lines[last], at).signum() != 0)
                                        .count()
                        >= 6
                && addsUp(lines[last], Arrays.copyOf(lines, last), false)) {
            String line = ofRows ? "row" : "column";
            throw error(
                    lines[last],
                    across[0],
                    "this " + line + " is the sum of the others, and may be a total. Delete it, or give each " + line
                            + " a name.");
        }
    }

    private boolean isBlank(int line) {
        return Arrays.stream(across).allMatch(at -> text(line, at).isEmpty());
    }

    private boolean addsUp(int line, int[] parts, boolean isLabelled) {
        for (int at : across) {
            String text = text(line, at);
            if (isLabelled && (text.isEmpty() || text.startsWith("=") || isLabel(text))) {
                continue;
            }
            BigDecimal total = value(line, at);
            BigDecimal gap = total;
            for (int part : parts) {
                gap = gap.subtract(value(part, at));
            }
            // A spreadsheet rounds each figure that it shows, and adds in floating point.
            BigDecimal rounding = isLabelled
                    ? total.ulp()
                            .multiply(BigDecimal.valueOf(parts.length / 2 + 1))
                            .min(total.abs().movePointLeft(1))
                    : BigDecimal.ZERO;
            if (gap.abs().compareTo(rounding.add(total.abs().movePointLeft(12))) > 0) {
                return false;
            }
        }
        return true;
    }

    private String text(int line, int at) {
        return ofRows ? grid.text(line, at) : grid.text(at, line);
    }

    private BigDecimal value(int line, int at) {
        return ofRows ? numbers.signed(line, at) : numbers.signed(at, line);
    }

    private InvalidInputException error(int line, int at, String complaint) {
        return ofRows ? grid.error(line, at, complaint) : grid.error(at, line, complaint);
    }
}
