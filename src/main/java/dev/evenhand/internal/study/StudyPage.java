package dev.evenhand.internal.study;

import static dev.evenhand.internal.markup.Html.tag;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.evenhand.internal.markup.Html;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A study's report: the overview, and for each rule the spread of its ratios. */
final class StudyPage {
    private static final int BARS = 40;
    private static final double LEFT = 20;
    private static final double WIDTH = 340;
    private static final double BASE = 110;

    private StudyPage() {}

    static String of(long instances, List<RuleRecord> tallies, List<List<String>> overview, List<String> failures) {
        Html header = tag(
                "header",
                tag("p.kicker", "A study of " + Words.count(instances, "instance")),
                tag("h1", "How good each rule is in practice"),
                tag(
                        "p.note",
                        "The MMS ratio is the least part of their maximin share that any agent gets. The Nash ratio compares the geometric mean of the values with the best possible. Only proved figures are in the spreads; the others are counted apart. A failure counts as worse than any ratio, and as neither EF1 nor Pareto optimal."));
        return Html.page(
                        "Evenhand study",
                        tag(
                                "main.report",
                                header,
                                failures.isEmpty()
                                        ? Html.EMPTY
                                        : tag(
                                                "section.verdict.wary",
                                                tag("h2", "Failures"),
                                                failures.stream()
                                                        .flatMap(String::lines)
                                                        .map(line -> tag("p", line))),
                                Html.table("Overview", overview),
                                tallies.stream().map(StudyPage::section)))
                .toString();
    }

    private static Html section(RuleRecord tally) {
        String others = Stream.of(Status.INFEASIBLE, Status.UNKNOWN, Status.INVALID)
                .filter(tally.statuses::containsKey)
                .map(status -> ", " + tally.statuses.get(status) + " " + status)
                .collect(joining());
        BigDecimal mean = tally.meanSeconds();
        String times = mean == null
                ? ""
                : " The rule took " + mean.toPlainString() + " s on average and "
                        + requireNonNull(tally.mostSeconds()).toPlainString() + " s at most, without its certificate.";
        Html worst = tally.worstIndex() == 0
                ? Html.EMPTY
                : tag(
                        "p",
                        "Its worst instance is number " + tally.worstIndex() + ": ",
                        tag("a", tally.worstFile()).with("href", tally.worstFile()));
        return Html.section(
                tally.label,
                tally.failed + " failed, " + tally.answered() + " answered" + others + "." + times,
                tag(
                        "div.reasons",
                        tally.chores.isUsed() && !tally.nash.isUsed()
                                ? Html.EMPTY
                                : Html.join(
                                        histogram("MMS ratio", tally.mms, 200),
                                        histogram("Nash ratio", tally.nash, 100)),
                        tally.chores.isUsed()
                                ? histogram("Chores: the highest cost over its share", tally.chores, 400)
                                : Html.EMPTY),
                worst);
    }

    private static Html histogram(String title, Spread spread, int highestPercent) {
        BigDecimal guarantee = spread.guarantee;
        long[] counts = spread.histogram(BigDecimal.valueOf(highestPercent * 10L / BARS, 3), BARS);
        double tallest = Math.max(1, Arrays.stream(counts).max().orElse(1));
        List<Html> marks = new ArrayList<>();
        for (int bar = 0; bar < BARS; bar++) {
            // A rare ratio must still show.
            double height = counts[bar] == 0 ? 0 : Math.max(2, 90 * (counts[bar] / tallest));
            marks.add(tag("rect.got", tag("title", counts[bar]))
                    .with(
                            "x",
                            LEFT + WIDTH * bar / BARS,
                            "y",
                            BASE - height,
                            "width",
                            WIDTH / BARS - 1,
                            "height",
                            height));
        }
        marks.add(tag("line.grid").with("x1", LEFT, "x2", LEFT + WIDTH, "y1", BASE, "y2", BASE));
        for (int tick = 0; tick <= 4; tick++) {
            marks.add(tag("text", highestPercent * tick / 4 + (tick == 4 && highestPercent > 100 ? "%+" : "%"))
                    .with("x", LEFT + WIDTH * tick / 4, "y", BASE + 16, "text-anchor", "middle"));
        }
        if (guarantee != null) {
            double x = LEFT + WIDTH * guarantee.doubleValue() * 100 / highestPercent;
            marks.add(Html.join(
                    tag("rect.share").with("x", x, "y", 14, "width", 1.5, "height", BASE - 14),
                    tag("text", "promised").with("x", x, "y", 10, "text-anchor", "middle")));
        }
        String figures = "Worst " + spread.shown(spread.worst()) + ", the worst hundredth from there to "
                + spread.shown(spread.tail()) + ", median " + spread.shown(spread.quantile(0.5)) + ". "
                + spread.proved + " proved, " + spread.unproved + " unproved.";
        return tag(
                "div",
                tag("h3", title),
                tag("svg", marks)
                        .with(
                                "viewBox",
                                "0 0 390 132",
                                "font-size",
                                11,
                                "role",
                                "img",
                                "aria-label",
                                title + ": " + figures),
                tag("p.note", figures));
    }
}
