package dev.evenhand.internal.report.html;

import static dev.evenhand.internal.markup.Html.tag;

import dev.evenhand.internal.markup.Html;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.report.words.Figures;
import dev.evenhand.internal.report.words.Spread;
import dev.evenhand.internal.report.words.Vocabulary;
import dev.evenhand.internal.result.Outcome;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each person's share, and the split that would secure it. */
final class ShareList {
    private ShareList() {}

    static Html of(Outcome outcome) {
        Problem problem = outcome.problem();
        Stream<Html> rows = IntStream.range(0, problem.agentCount())
                .mapToObj(agent -> tag(
                        "tr",
                        tag("th", problem.agentNames().get(agent)).with("scope", "row"),
                        tag("td.names", ShareBar.of(outcome, agent)),
                        tag("td", Figures.roundedShare(problem, outcome.shares().get(agent)))));
        return Html.join(
                tag("p.note", Vocabulary.of(problem).plainShare() + " " + ShareBar.key(outcome)),
                Html.scrolling(
                        Spread.isLarge(problem) ? "div.scroll.long" : "div.scroll",
                        "Shares",
                        tag(
                                "table.holdings",
                                tag(
                                        "thead",
                                        tag(
                                                "tr",
                                                Stream.of("Person", "Part of everything", "Share")
                                                        .map(cell ->
                                                                tag("th", cell).with("scope", "col")))),
                                tag("tbody", rows))),
                Spread.isLarge(problem)
                        ? Html.EMPTY
                        : Html.section(
                                "How each would make the bundles",
                                "",
                                tag(
                                        "div.cards",
                                        IntStream.range(0, problem.agentCount())
                                                .mapToObj(agent -> split(outcome, agent)))));
    }

    private static Html split(Outcome outcome, int agent) {
        Problem problem = outcome.problem();
        Allocation split = outcome.shares().get(agent).partition();
        return tag(
                "div.card",
                tag("h3", problem.agentNames().get(agent)),
                tag(
                        "ul.findings",
                        IntStream.range(0, split.size())
                                .mapToObj(split::bundle)
                                .map(bundle -> tag(
                                        "li",
                                        tag("strong", Figures.rounded(problem, problem.value(agent, bundle))),
                                        ": "
                                                + (bundle.length == 0
                                                        ? "nothing"
                                                        : String.join(", ", Figures.goods(problem, bundle)))))));
    }
}
