package dev.evenhand.internal.report.html;

import static dev.evenhand.internal.markup.Html.tag;

import dev.evenhand.internal.markup.Html;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.report.words.Spread;
import dev.evenhand.internal.report.words.Vocabulary;
import dev.evenhand.internal.text.Words;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** How a division among many people falls out. */
final class SpreadBars {
    private SpreadBars() {}

    static Html of(Problem problem, Allocation allocation) {
        Spread spread = new Spread(problem, allocation);
        List<Spread.Group> choices = spread.choices();
        List<Spread.Standing> worst = spread.worstOff();
        Vocabulary words = Vocabulary.of(problem);
        boolean several = IntStream.range(0, allocation.size()).anyMatch(agent -> allocation.bundle(agent).length > 1);
        Function<Spread.Group, Html> bar = group -> tag(
                "li",
                tag("span", Words.capital(group.label())),
                ShareBar.part((double) group.count() / problem.agentCount()),
                tag("span", spread.percent(group) + " (" + group.count() + ")"));
        return Html.section(
                "How people fare",
                "",
                tag(
                        "div.spread",
                        choices.isEmpty()
                                ? Html.EMPTY
                                : tag(
                                        "div",
                                        tag("h3", several ? "The best item that they got" : "What they got"),
                                        tag("ul", choices.stream().map(bar))),
                        tag(
                                "div",
                                tag("h3", "How many " + words.item() + "s"),
                                tag("ul", spread.loads().stream().map(bar))),
                        worst.isEmpty()
                                ? Html.EMPTY
                                : tag(
                                        "div",
                                        tag("h3", "The worst off"),
                                        tag(
                                                "ul",
                                                worst.stream()
                                                        .map(one -> tag(
                                                                "li",
                                                                tag("span", one.name()),
                                                                ShareBar.part(one.part()),
                                                                tag("span", one.figures())))),
                                        tag("p.note", Words.capital(spread.yardstick()) + "."))));
    }
}
