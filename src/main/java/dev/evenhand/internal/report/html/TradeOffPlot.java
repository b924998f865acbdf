package dev.evenhand.internal.report.html;

import static dev.evenhand.internal.markup.Html.tag;
import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.markup.Html;
import dev.evenhand.internal.report.words.RuleTitles;
import dev.evenhand.internal.report.words.Standings;
import dev.evenhand.internal.report.words.Vocabulary;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.model.Interval;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** The rules of a comparison as points: fairness across, total value up. */
final class TradeOffPlot {
    private static final double LEFT = 56;
    private static final double WIDTH = 400;
    private static final double TOP = 16;
    private static final double HEIGHT = 260;

    private record Point(double fairness, double upTo, double welfare, boolean ef1) {}

    /** The range shown, with a margin round the points. */
    private record Axis(double low, double high) {
        static Axis of(DoubleSummaryStatistics seen) {
            double margin = Math.max(1, 0.08 * (seen.getMax() - seen.getMin()));
            return new Axis(seen.getMin() - margin, seen.getMax() + margin);
        }

        double part(double value) {
            return (value - low) / (high - low);
        }

        LongStream ticks() {
            long step = LongStream.iterate(1, power -> power * 10)
                    .limit(18)
                    .flatMap(power -> LongStream.of(power, 2 * power, 5 * power))
                    .filter(size -> (high - low) / size <= 6)
                    .findFirst()
                    .orElseThrow();
            return LongStream.rangeClosed((long) Math.ceil(Math.max(0, low) / step), (long) (high / step))
                    .map(tick -> tick * step);
        }
    }

    private TradeOffPlot() {}

    static Html of(Outcome comparison) {
        List<Outcome> rows = comparison.rows().stream()
                .filter(row -> row.judgement() != null)
                .toList();
        boolean byShares = rows.stream().allMatch(row -> row.mmsRatio().isPresent());
        Vocabulary words = Vocabulary.of(comparison.problem());
        double highestSum =
                (double) rows.stream().mapToLong(Standings::sum).max().orElse(0);
        if (words.chores() && (!byShares || highestSum == 0)) {
            return Html.EMPTY;
        }
        Map<Point, List<String>> points = new LinkedHashMap<>();
        for (Outcome row : rows) {
            Interval ratio = (byShares ? row.mmsRatio() : row.nashRatio()).orElseThrow();
            Point point = new Point(
                    100 * ratio.lower().doubleValue(),
                    100 * ratio.upper().doubleValue(),
                    highestSum == 0 ? 0 : 100 * ((double) Standings.sum(row) / highestSum),
                    requireNonNull(row.judgement()).isProved(Notion.EF1));
            points.computeIfAbsent(point, unused -> new ArrayList<>()).add(RuleTitles.of(requireNonNull(row.rule())));
        }
        if (points.isEmpty()) {
            return Html.EMPTY;
        }
        Axis across = Axis.of(points.keySet().stream()
                .flatMapToDouble(point -> Arrays.stream(new double[] {point.fairness, point.upTo}))
                .summaryStatistics());
        Axis up = Axis.of(points.keySet().stream().mapToDouble(Point::welfare).summaryStatistics());
        List<Html> marks = new ArrayList<>();
        across.ticks()
                .forEach(tick -> marks.add(Html.join(
                        line("grid", x(across, (double) tick), TOP, x(across, (double) tick), TOP + HEIGHT),
                        label("tick", tick + "%", x(across, (double) tick), TOP + HEIGHT + 16, "middle"))));
        up.ticks()
                .forEach(tick -> marks.add(Html.join(
                        line("grid", LEFT, y(up, (double) tick), LEFT + WIDTH, y(up, (double) tick)),
                        label("tick", tick + "%", LEFT - 6, y(up, (double) tick) + 4, "end"))));
        marks.add(label(
                "axis",
                byShares
                        ? "Fairness: the " + words.either("least", "greatest") + " part of a maximin share"
                        : "Fairness: the Nash ratio",
                LEFT + WIDTH / 2,
                TOP + HEIGHT + 38,
                "middle"));
        marks.add(label(
                        "axis",
                        words.either("Total value, against the highest here", "Total cost, against the lowest here"),
                        -TOP - HEIGHT / 2,
                        12,
                        "middle")
                .with("transform", "rotate(-90)"));
        double lastLabel = 0;
        for (Point point : points.keySet().stream()
                .sorted(Comparator.comparingDouble(Point::welfare).reversed())
                .toList()) {
            double x = x(across, point.fairness);
            double y = y(up, point.welfare);
            // The labels stand in a column of their own, so that close points stay readable.
            lastLabel = Math.max(lastLabel + 16, Math.min(y, TOP + HEIGHT - 16));
            marks.add(Html.join(
                    line("leader", x, y, LEFT + WIDTH + 8, lastLabel),
                    line("span", x, y, x(across, point.upTo), y),
                    tag(point.ef1 ? "circle.point.filled" : "circle.point").with("cx", x, "cy", y, "r", 5),
                    label(
                            "name",
                            shortened(requireNonNull(points.get(point))),
                            LEFT + WIDTH + 12,
                            lastLabel + 4,
                            "start")));
        }
        Html plot = tag("svg.plot", marks)
                .with(
                        "viewBox",
                        "0 0 700 " + (int) Math.max(TOP + HEIGHT + 48, lastLabel + 12),
                        "role",
                        "img",
                        "aria-label",
                        "The rules by fairness and total value; the table above has the figures");
        return Html.section(
                "Fairness against " + words.either("welfare", "total cost"),
                words.either(
                                "Further right is fairer, and higher is more value in all.",
                                "Further left is fairer, and lower is less cost in all.")
                        + " A filled point is EF1. A thick line spans a ratio that was not pinned down.",
                Html.scrolling("div.scroll", "Plot", plot));
    }

    private static String shortened(List<String> rules) {
        return rules.get(0) + (rules.size() > 1 ? " and " + (rules.size() - 1) + " more" : "");
    }

    private static double x(Axis axis, double value) {
        return LEFT + WIDTH * axis.part(value);
    }

    private static double y(Axis axis, double value) {
        return TOP + HEIGHT * (1 - axis.part(value));
    }

    private static Html line(String kind, double x1, double y1, double x2, double y2) {
        return tag("line." + kind).with("x1", x1, "y1", y1, "x2", x2, "y2", y2);
    }

    private static Html label(String kind, String text, double x, double y, String anchor) {
        return tag("text." + kind, text).with("x", x, "y", y, "text-anchor", anchor);
    }
}
