package dev.evenhand.internal.report.html;

import static dev.evenhand.internal.markup.Html.tag;

import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.markup.Html;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.report.words.Figures;
import dev.evenhand.internal.report.words.Vocabulary;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each agent's value against their share. A share that is not settled is a dashed box from bound to bound. */
final class ShareBars {
    private static final int MOST_IN_ONE_COLUMN = 24;

    private ShareBars() {}

    static Html of(Outcome outcome) {
        Problem problem = outcome.problem();
        Vocabulary words = Vocabulary.of(problem);
        long[] values =
                outcome.judgement() == null ? new long[0] : outcome.judgement().utilities();
        double longest = 1.02
                * Math.max(
                        1,
                        DoubleStream.concat(
                                        Arrays.stream(values).asDoubleStream().map(Math::abs),
                                        outcome.shares().stream().mapToDouble(ShareBars::far))
                                .max()
                                .orElse(1));
        Stream<Html> rows = IntStream.range(0, problem.agentCount()).mapToObj(agent -> {
            List<Html> marks = new ArrayList<>();
            List<String> figures = new ArrayList<>();
            if (values.length > 0) {
                marks.add(box("rect.got", 0, Math.abs(values[agent]) / longest, 5, 12));
                figures.add(Figures.amount(problem, values[agent]));
            }
            if (!outcome.shares().isEmpty()) {
                ShareEvidence share = outcome.shares().get(agent);
                marks.add(values.length > 0 ? Html.EMPTY : box("rect.got", 0, near(share) / longest, 5, 12));
                marks.add(box(
                        share.isExact() ? "rect.share" : "rect.open",
                        near(share) / longest,
                        Math.max(0.004, (far(share) - near(share)) / longest),
                        1,
                        20));
                figures.add(Figures.share(problem, share));
            }
            return tag(
                    "div.bar",
                    tag("span.name", problem.agentNames().get(agent)),
                    tag("svg", marks).with("height", 22, "aria-hidden", true),
                    tag("span.figure", String.join(" / ", figures)));
        });
        Html bars = tag(problem.agentCount() > MOST_IN_ONE_COLUMN ? "div.bars.many" : "div.bars", rows);
        if (outcome.shares().isEmpty()) {
            return Html.section(
                    words.either("What each bundle is worth to its owner", "What each bundle costs its owner"),
                    "Certify the division to see these " + words.value() + "s against the maximin shares.",
                    bars);
        }
        String open = outcome.shares().stream().allMatch(ShareEvidence::isExact)
                ? ""
                : " A dashed box spans a share that was not pinned down: the truth lies inside it.";
        return values.length == 0
                ? Html.section("Maximin shares", "Each by the agent's own " + words.value() + "s." + open, bars)
                : Html.section(
                        Words.capital(words.value()) + " against maximin share",
                        "The bar and the first figure are what the agent "
                                + words.either("gets", "bears, so shorter is better")
                                + ". The upright mark and the second figure are their share." + open,
                        bars);
    }

    /** The end of a share that is drawn nearer to 0. */
    private static double near(ShareEvidence share) {
        return share.lower().abs().min(share.upper().abs()).approximately();
    }

    private static double far(ShareEvidence share) {
        return share.lower().abs().max(share.upper().abs()).approximately();
    }

    private static Html box(String selector, double from, double width, int top, int height) {
        return tag(selector).with("x", percent(from), "width", percent(width), "y", top, "height", height);
    }

    private static String percent(double part) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * part);
    }
}
