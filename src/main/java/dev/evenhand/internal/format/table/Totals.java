package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.grid.NumberCells;
import dev.evenhand.internal.format.grid.Numeral;
import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.text.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the rows, or the columns, that only add up the others. */
final class Totals {
    private static final String WORDS =
            "(?:grand |sub-? ?|row |column )?totals?|sum|summe|zwischensumme|gesamt|totaal|totale|somme|suma|summa|σ";
    private static final Pattern LABEL = Pattern.compile("(?iu)(?:" + WORDS + ")(?: ?\\(.*\\))? ?:?");
    private static final Pattern LIKELY_LABEL =
            Pattern.compile("(?ius)(?:" + WORDS + ")\\b.*|.*\\b(?:(?:sub)?total|sum)|all|overall|");

    /** So many numbers do not add up by chance. */
    private static final int TELLING_CELLS = 6;

    private final Desk desk;
    private final NumberCells numbers;
    private final Side side;

    Totals(Desk desk, NumberCells numbers, Side side) {
        this.desk = desk;
        this.numbers = numbers;
        this.side = side;
    }

    static boolean isLabel(String text) {
        return LABEL.matcher(text).matches();
    }

    static boolean mayBe(String text) {
        return LIKELY_LABEL.matcher(text).matches();
    }

    /** The lines that are not totals. One that is called a total but does not add up is put in question. */
    List<Line> without(List<Line> lines) {
        List<Line> plain = lines.stream().filter(line -> !isCandidate(line)).toList();
        List<Line> kept = new ArrayList<>();
        int sectionStart = 0;
        for (Line line : lines) {
            if (!isCandidate(line)) {
                kept.add(line);
                continue;
            }
            boolean labelled = isLabel(line.label);
            boolean adds = (labelled || !line.isEmpty())
                    && Stream.of(kept.subList(sectionStart, kept.size()), kept, plain)
                            .anyMatch(parts -> (labelled || parts.size() > 1) && addsUp(line, parts, labelled));
            if (adds || labelled) {
                line.cast(desk, Role.IGNORE, adds ? "a total" : "in doubt");
                sectionStart = kept.size();
            } else {
                kept.add(line);
            }
            if (!adds && labelled) {
                desk.account.hold(line.doubt(
                        Words.quote(line.label) + " is not the sum of the values. Check them.",
                        line.ignored(),
                        line.kept(side)));
            } else if (!adds && !line.label.isEmpty()) {
                desk.account.warn(line.doubt(
                        line.subject() + " is read as " + side.one + ", as it is not the sum of the others.",
                        line.ignored(),
                        line.kept(side)));
            }
        }
        return kept;
    }

    private boolean isCandidate(Line line) {
        return mayBe(line.label) && line.told(desk) == null;
    }

    /** Without names, a last line that adds up a good many values is more likely a total than a coincidence. */
    void questionUnlabelled(List<Line> lines) {
        int others = lines.size() - 1;
        Line last = lines.get(others);
        if (others >= 2
                && last.told(desk) == null
                && others
                                * Arrays.stream(last.across)
                                        .filter(at -> last.figure(at) != 0)
                                        .count()
                        >= TELLING_CELLS
                && addsUp(last, lines.subList(0, others), false)) {
            desk.account.hold(last.doubt(
                    last.subject() + " is the sum of the others, and may be a total.",
                    last.ignored(),
                    last.kept(side)));
        }
    }

    private boolean addsUp(Line line, List<Line> parts, boolean isLabelled) {
        for (int at : line.across) {
            String text = line.text(at);
            if (isLabelled && (text.isEmpty() || text.startsWith("=") || isLabel(text))) {
                continue;
            }
            BigDecimal total = value(line, at);
            BigDecimal gap = total;
            for (Line part : parts) {
                gap = gap.subtract(value(part, at));
            }
            // A spreadsheet rounds each figure that it shows, and adds in floating point.
            BigDecimal rounding = isLabelled
                    ? total.ulp()
                            .multiply(BigDecimal.valueOf(parts.size() / 2 + 1))
                            .min(total.abs().movePointLeft(1))
                    : BigDecimal.ZERO;
            if (gap.abs().compareTo(rounding.add(total.abs().movePointLeft(12))) > 0) {
                return false;
            }
        }
        return true;
    }

    private BigDecimal value(Line line, int at) {
        return Numeral.isNumber(line.text(at)) ? numbers.signed(line.row(at), line.column(at)) : BigDecimal.ZERO;
    }
}
