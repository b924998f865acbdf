package dev.evenhand.internal.report.html;

import static dev.evenhand.internal.markup.Html.tag;

import dev.evenhand.internal.json.JsonText;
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
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Who gets what: by person, and by item. */
final class Holdings {
    /** Longer names, such as the titles of papers, each get a line. */
    private static final int LONGEST_IN_A_RUN = 24;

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

    /** One table by person, against the outcome's shares. */
    static Html brief(Outcome outcome, Allocation allocation, String label) {
        return new Holdings(outcome, allocation).byPerson(label);
    }

    /** The page reads the attribute to take the division up. */
    static Html offered(Html element, Problem problem, Allocation allocation) {
        return element.with(
                "data-division",
                JsonText.of(
                        IntStream.range(0, problem.agentCount())
                                .mapToObj(agent -> Arrays.stream(allocation.bundle(agent))
                                        .boxed()
                                        .toList())
                                .toList(),
                        false));
    }

    private boolean isShort(int agent) {
        return !outcome.shares().isEmpty()
                && Gist.reaches(
                                problem.value(agent, allocation.bundle(agent)),
                                outcome.shares().get(agent))
                        == Verdict.NO;
    }

    private Html byPerson(String label) {
        boolean shares = outcome.shares().stream()
                .anyMatch(share -> share.lower().signum() != 0 || share.upper().signum() != 0);

        Stream<Html> rows = IntStream.range(0, problem.agentCount())
                .mapToObj(agent -> row(
                        problem.agentNames().get(agent),
                        tag("td.names", listed(Figures.goods(problem, allocation.bundle(agent)), "nothing")),
                        tag(
                                isShort(agent) ? "td.short" : "td",
                                (isShort(agent) ? "⚠\u00a0" : "")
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
        if (names.isEmpty()) {
            return tag("i", none);
        }
        return names.stream().anyMatch(name -> name.length() > LONGEST_IN_A_RUN || name.contains(","))
                ? names.stream().map(name -> tag("div", name))
                : String.join(", ", names);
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
