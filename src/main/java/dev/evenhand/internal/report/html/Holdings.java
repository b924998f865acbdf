package dev.evenhand.internal.report.html;

import static dev.evenhand.internal.markup.Html.tag;

import dev.evenhand.internal.markup.Html;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.report.words.Figures;
import dev.evenhand.internal.report.words.Gist;
import dev.evenhand.internal.report.words.Spread;
import dev.evenhand.internal.report.words.Vocabulary;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Verdict;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Who gets what: by person, and by item. */
final class Holdings {
    private final Outcome outcome;
    private final Problem problem;
    private final Allocation allocation;
    private final Vocabulary words;

    private Holdings(Outcome outcome, Allocation allocation) {
        this.outcome = outcome;
        this.allocation = allocation;
        problem = outcome.problem();
        words = Vocabulary.of(problem);
    }

    /** The stylesheet switches between the two, as a report has no scripts. */
    static Html of(Outcome outcome, Allocation allocation) {
        Holdings holdings = new Holdings(outcome, allocation);
        Problem problem = outcome.problem();
        String item = holdings.words.item();
        boolean lists = IntStream.range(0, problem.goodCount()).anyMatch(good -> problem.copies(good) > 1);
        return tag(
                lists ? "div.views.lists" : "div.views",
                tag(
                                "div.switch",
                                tag(
                                        "label",
                                        Html.input("type", "radio", "name", "view", "value", "person", "checked", ""),
                                        "By person"),
                                tag(
                                        "label",
                                        Html.input("type", "radio", "name", "view", "value", "item"),
                                        "By " + item))
                        .with("role", "radiogroup", "aria-label", "View"),
                tag(
                        "div.by-person",
                        Spread.isLarge(problem) ? holdings.byPerson("By person") : Bundles.cards(outcome, allocation)),
                tag("div.by-item", tag("h3", "By " + item), holdings.byItem()),
                Bundles.leftOver(problem, allocation),
                Bundles.quotas(problem, allocation));
    }

    /** One table by person. Its label must be the only one of its kind in the report. */
    static Html brief(Outcome outcome, String label) {
        return outcome.judged()
                .map(judged -> new Holdings(outcome, judged.allocation()).byPerson(label))
                .orElse(Html.EMPTY);
    }

    private Html byPerson(String label) {
        boolean shares = outcome.shares().stream()
                .anyMatch(share -> share.lower().signum() != 0 || share.upper().signum() != 0);
        Gist gist = new Gist(outcome);
        Stream<Html> rows = IntStream.range(0, problem.agentCount())
                .mapToObj(agent -> row(
                        problem.agentNames().get(agent),
                        tag("td.names", listed(Figures.goods(problem, allocation.bundle(agent)), "nothing")),
                        tag(
                                gist.hasShare(agent) == Verdict.NO ? "td.short" : "td",
                                (gist.hasShare(agent) == Verdict.NO ? "⚠\u00a0" : "")
                                        + Figures.rounded(problem, problem.value(agent, allocation.bundle(agent)))),
                        shares
                                ? tag(
                                        "td",
                                        Figures.roundedShare(
                                                problem, outcome.shares().get(agent)))
                                : Html.EMPTY));
        return table(
                label,
                Stream.of("Person", words.either("Gets", "Does"), words.either("Worth", "Cost"), "Share")
                        .limit(shares ? 4 : 3),
                rows,
                problem.agentCount());
    }

    private Html byItem() {
        List<List<String>> holders = Figures.holders(problem, allocation);
        int[] unplaced = allocation.unplaced(problem);
        boolean counts = IntStream.range(0, problem.goodCount()).anyMatch(good -> problem.copies(good) != 1);
        Stream<Html> rows = IntStream.range(0, problem.goodCount())
                .mapToObj(good -> row(
                        problem.goodNames().get(good),
                        tag("td.names", listed(holders.get(good), "nobody")),
                        counts
                                ? tag("td", (problem.copies(good) - unplaced[good]) + " of " + problem.copies(good))
                                : Html.EMPTY));
        return table(
                "By " + words.item(),
                Stream.of(Words.capital(words.item()), "Goes to", "Places").limit(counts ? 3 : 2),
                rows,
                problem.goodCount());
    }

    private static Object listed(List<String> names, String none) {
        return names.isEmpty() ? tag("i", none) : String.join(", ", names);
    }

    private static Html row(String name, Html... cells) {
        return tag("tr", tag("th", name).with("scope", "row"), List.of(cells));
    }

    private static Html table(String label, Stream<String> header, Stream<Html> rows, int count) {
        return Html.scrolling(
                count > Spread.MOST_TOLD_SINGLY ? "div.scroll.long" : "div.scroll",
                label,
                tag(
                        "table.holdings",
                        tag(
                                "thead",
                                tag("tr", header.map(cell -> tag("th", cell).with("scope", "col")))),
                        tag("tbody", rows)));
    }
}
