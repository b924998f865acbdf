package dev.evenhand.internal.report.html;

import static dev.evenhand.internal.markup.Html.tag;

import dev.evenhand.internal.markup.Html;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.report.words.Figures;
import dev.evenhand.internal.report.words.Gist;
import dev.evenhand.internal.report.words.PlainSpeech;
import dev.evenhand.internal.report.words.RuleTitles;
import dev.evenhand.internal.report.words.Spread;
import dev.evenhand.internal.report.words.Standings;
import dev.evenhand.internal.report.words.Vocabulary;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.text.Words;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Each division that the rules give, the fairest first. */
final class Comparison {
    private Comparison() {}

    static Html of(Outcome outcome) {
        PlainSpeech plain = new PlainSpeech(outcome.problem());
        return Html.join(
                tag(
                        "section.verdict",
                        tag("h2", new Gist(outcome).headline()),
                        tag(
                                "p",
                                String.join(
                                        " ", Standings.sentences(outcome, rule -> Words.quote(RuleTitles.of(rule)))))),
                tag("div.divisions", Standings.byDivision(outcome).stream().map(Comparison::division)),
                outcome.rows().stream()
                        .filter(row -> row.message() != null)
                        .map(row -> tag(
                                "p.note",
                                tag("strong", title(row) + ": "),
                                plain.apply(String.valueOf(row.message())))));
    }

    private static String title(Outcome row) {
        return RuleTitles.of(Objects.requireNonNull(row.rule()));
    }

    private static Html division(List<Outcome> alike) {
        Outcome row = alike.get(0);
        Problem problem = row.problem();
        Gist gist = new Gist(row);
        String titles = alike.stream().map(Comparison::title).collect(Collectors.joining(" · "));
        Allocation allocation = Objects.requireNonNull(row.allocation());
        Html table = Holdings.brief(row, allocation, titles);
        return Holdings.offered(
                tag(
                        "section.division",
                        tag("h3", titles),
                        tag(
                                gist.isWarning() ? "p.short" : "p",
                                gist.headline() + ". Total "
                                        + Vocabulary.of(problem).value() + ": "
                                        + Figures.rounded(problem, Standings.sum(row)) + "."),
                        Spread.isLarge(problem)
                                ? Html.join(
                                        tag("p.note", String.join(" ", gist.spread())),
                                        tag("details", tag("summary", "Who gets what"), table))
                                : table),
                problem,
                allocation);
    }
}
