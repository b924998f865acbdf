package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.grid.Numeral;
import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Doubt;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Warns of lines that are read as agents or goods, though their numbers do not look like the others'. */
final class Oddities {
    private static final int FAR_OUT_OF_SCALE = 10;
    private static final int LEAST_IDENTIFIER = 1000;
    private static final int TOP_OF_A_RATING = 10;
    private static final int TELLING_CELLS = 3;
    private static final double ROUNDING = 1e-9;

    /** A mean is mostly shown with a decimal or two. */
    private static final double SHOWN_ROUNDING = 0.051;

    private static final Pattern LIMIT_IN_NAME = Pattern.compile(
            "(?i)[(\\[]\\s*(?:max\\.? ?\\d+|\\d+ ?(?:places?|seats?|spots?|spaces?|copies|plätze)|[x×] ?\\d+\\s*[)\\]])");
    private static final int MOST_SUMMARIES = 5;
    private static final int MOST_WARNINGS = 5;

    private final List<Line> lines;
    private final Side side;
    private final int[] across;
    private final List<DoubleSummaryStatistics> figures = new ArrayList<>();
    private final double[] sumsAcross;
    private final boolean amongWords;

    private Oddities(List<Line> lines, Side side) {
        this.lines = lines;
        this.side = side;
        across = lines.get(0).across;
        sumsAcross = new double[across.length];
        amongWords = 2
                        * lines.stream()
                                .filter(line -> !line.isRow && line.holdsText())
                                .count()
                > lines.size();
        for (Line line : lines) {
            DoubleSummaryStatistics positive = new DoubleSummaryStatistics();
            for (int k = 0; k < across.length; k++) {
                double figure = line.figure(across[k]);
                sumsAcross[k] += figure;
                if (figure > 0) {
                    positive.accept(figure);
                }
            }
            figures.add(positive);
        }
    }

    /** Ranks add up and count by chance, so only amounts are compared. */
    static void warn(List<Line> lines, Side side, boolean amounts, Desk desk) {
        Oddities oddities = new Oddities(lines, side);
        double[] means = oddities.sorted(DoubleSummaryStatistics::getAverage);
        double[] sums = oddities.sorted(DoubleSummaryStatistics::getSum);
        double[] lowest = oddities.sorted(DoubleSummaryStatistics::getMin);
        double[] highest = oddities.sorted(DoubleSummaryStatistics::getMax);
        IntStream.range(0, lines.size())
                .filter(k -> !lines.get(k).label.isEmpty() && lines.get(k).told(desk) == null)
                .boxed()
                .flatMap(k -> oddities
                        .ofLooks(k)
                        .or(() -> amounts ? oddities.ofAny(k) : Optional.empty())
                        .or(() -> !amounts
                                ? Optional.empty()
                                : side == Side.AGENTS
                                        ? oddities.ofAgent(k, means, sums)
                                        : oddities.ofGood(k, lowest, highest))
                        .stream()
                        .map(oddity -> doubt(lines.get(k), side, oddity)))
                .limit(MOST_WARNINGS)
                .forEach(desk.account::warn);
    }

    private static Doubt doubt(Line line, Side side, String oddity) {
        return line.doubt(
                line.subject() + " is read as " + side.one + ", though " + oddity + ".",
                line.ignored(),
                line.kept(side));
    }

    private double[] sorted(ToDoubleFunction<DoubleSummaryStatistics> figure) {
        return figures.stream()
                .filter(line -> line.getCount() > 0)
                .mapToDouble(figure)
                .sorted()
                .toArray();
    }

    private Optional<String> ofLooks(int k) {
        Line line = lines.get(k);
        if (line.isEmpty()) {
            return Optional.of(
                    "it is empty" + (line.isRow && side == Side.GOODS ? ", as the heading of a section would be" : ""));
        }
        if (LIMIT_IN_NAME.matcher(line.label).find()) {
            return Optional.of("its name states a limit. Names are not read as limits");
        }
        if (amongWords && line.holdsOnly(Numeral::isNumber)) {
            return Optional.of("it holds numbers where the others hold words");
        }

        return Optional.empty();
    }

    private Optional<String> ofAny(int k) {
        Line line = lines.get(k);
        Optional<String> summary = summary(k, k + 1)
                .or(() -> k >= lines.size() - MOST_SUMMARIES ? summary(k, lines.size()) : Optional.empty());
        if (summary.isPresent()) {
            return summary;
        }
        if (lines.size() > 1
                && across.length >= TELLING_CELLS
                && !line.isRow
                && k == 0
                && counts(line)
                && !counts(lines.get(1))
                && lines.get(1)
                        .sample()
                        .anyMatch(text -> !line.sample().toList().contains(text))) {
            return Optional.of("it only counts the rows");
        }
        return Optional.empty();
    }

    /** Whether a line sums up all but itself and those after it until the end given, which may be summaries too. */
    private Optional<String> summary(int k, int end) {
        int parts = lines.size() - (end - k);
        long cells = figures.get(k).getCount();
        if (parts < 2 || cells * parts <= TELLING_CELLS || 2 * cells < across.length) {
            return Optional.empty();
        }
        if (isQuotient(k, end, 1, ROUNDING)) {
            return Optional.of("it is the sum of the others");
        }
        return cells >= TELLING_CELLS
                        && !isCopy(k)
                        && isQuotient(
                                k,
                                end,
                                parts,
                                SHOWN_ROUNDING * Math.min(1, figures.get(k).getMin()))
                ? Optional.of("it is the mean of the others")
                : Optional.empty();
    }

    private static boolean counts(Line line) {
        return Table.counts(line.sample().toList());
    }

    /** Where all are alike, each is the mean. */
    private boolean isCopy(int k) {
        Line other = lines.get(k == 0 ? 1 : 0);
        return Arrays.stream(across)
                .allMatch(at -> other.text(at).equals(lines.get(k).text(at)));
    }

    private boolean isQuotient(int k, int end, int divisor, double tolerance) {
        return IntStream.range(0, across.length).allMatch(at -> {
            double own = lines.get(k).figure(across[at]);
            double rest = sumsAcross[at]
                    - lines.subList(k, end).stream()
                            .mapToDouble(line -> line.figure(across[at]))
                            .sum();
            return lines.get(k).text(across[at]).isEmpty()
                    || Math.abs(own - rest / divisor) <= tolerance + ROUNDING * Math.abs(own);
        });
    }

    private Optional<String> ofAgent(int k, double[] means, double[] sums) {
        DoubleSummaryStatistics own = figures.get(k);
        int last = means.length - 1;
        if (last < 2 || own.getCount() == 0) {
            return Optional.empty();
        }
        if (own.getAverage() >= FAR_OUT_OF_SCALE * means[last / 2]
                || own.getAverage() * FAR_OUT_OF_SCALE <= means[(last + 1) / 2]) {
            return Optional.of("its numbers are on a scale far from the others'");
        }
        // Where each hands out the same number of points, one that does not is no bidder, or has slipped.
        boolean lowest = isSame(own.getSum(), sums[0]) && isSame(sums[1], sums[last]);
        boolean highest = isSame(own.getSum(), sums[last]) && isSame(sums[0], sums[last - 1]);
        boolean telling = last >= TELLING_CELLS || sums[1] % 100 == 0;
        return lowest != highest && telling && across.length > 1
                ? Optional.of("the others all add up to " + shown(sums[1]) + " and it does not")
                : Optional.empty();
    }

    private Optional<String> ofGood(int k, double[] lowest, double[] highest) {
        Line line = lines.get(k);
        DoubleSummaryStatistics own = figures.get(k);
        if (highest.length < 2 || across.length < 2 || own.getCount() < 2) {
            return Optional.empty();
        }
        double others = highest[highest.length - 2];
        double typical = lowest[(lowest.length - 1) / 2];
        if (own.getMin() >= LEAST_IDENTIFIER
                && own.getMax() < 2 * own.getMin()
                && own.getMin() > FAR_OUT_OF_SCALE * typical
                && !line.repeats()
                && line.holdsOnly(Numeral::isWhole)
                && line.sample().anyMatch(text -> !text.endsWith("0"))) {
            return Optional.of("its numbers look like identifiers");
        }
        if (Arrays.stream(sumsAcross).allMatch(sum -> isSame(sum, sumsAcross[0]))) {
            return Optional.empty();
        }
        double rest = sumsAcross[0] - line.figure(across[0]);
        if (lines.size() > 2
                && (across.length >= TELLING_CELLS || rest % 100 == 0)
                && rest > 0
                && IntStream.range(0, across.length)
                        .allMatch(at -> isSame(sumsAcross[at] - line.figure(across[at]), rest))) {
            return Optional.of("each agent's other values add up to " + shown(rest) + " without it");
        }
        return !line.isRow
                        && own.getCount() == across.length
                        && highest.length >= TELLING_CELLS
                        && others <= TOP_OF_A_RATING
                        && own.getMin() > others
                ? Optional.of("its numbers are all above the scale of the others")
                : Optional.empty();
    }

    private static boolean isSame(double a, double b) {
        return Math.abs(a - b) <= ROUNDING * Math.abs(a);
    }

    private static String shown(double sum) {
        return new BigDecimal(sum, MathContext.DECIMAL32).stripTrailingZeros().toPlainString();
    }
}
