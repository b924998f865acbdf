package dev.evenhand.internal.report.html;

import static dev.evenhand.internal.markup.Html.tag;

import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.markup.Html;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Breach;
import dev.evenhand.internal.report.text.TextReport;
import dev.evenhand.internal.report.words.Figures;
import dev.evenhand.internal.report.words.Findings;
import dev.evenhand.internal.report.words.Gist;
import dev.evenhand.internal.report.words.PlainSpeech;
import dev.evenhand.internal.report.words.RuleTitles;
import dev.evenhand.internal.report.words.Spread;
import dev.evenhand.internal.report.words.Vocabulary;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An outcome as a report to hand round: who gets what, then one verdict, then the reasons, with the theory folded away. */
public final class HtmlReport {
    private static final int MOST_BREACHES_SHOWN = 8;

    private final Outcome outcome;
    private final Problem problem;
    private final Vocabulary words;
    private final PlainSpeech plain;
    private final Gist gist;

    private HtmlReport(Outcome outcome) {
        this.outcome = outcome;
        problem = outcome.problem();
        words = Vocabulary.of(problem);
        plain = new PlainSpeech(problem);
        gist = new Gist(outcome);
    }

    public static Html page(Outcome outcome) {
        return Html.page(
                (outcome.problem().name().isEmpty() ? "" : outcome.problem().name() + ": ") + "Evenhand report",
                tag("main", tag("h1.unseen", "Evenhand report"), body(outcome)));
    }

    /** One {@code article.report}, for a page that has {@link Html#stylesheet}. Its headings start at the second level. */
    public static Html body(Outcome outcome) {
        HtmlReport report = new HtmlReport(outcome);
        return tag(
                "article.report",
                report.header(),
                report.answer(),
                Certainty.of(outcome),
                report.theory(),
                tag(
                        "footer",
                        "Made by Evenhand in " + Figures.seconds(outcome.time())
                                + ". Long decimals are rounded here. The saved result has every digit, and anyone can have it checked again."));
    }

    private Html header() {
        Rule rule = outcome.rule();
        String kicker = (problem.name().isEmpty() ? "" : problem.name() + ": ")
                + (problem.agentCount() == 1 ? "1 person" : problem.agentCount() + " people") + ", "
                + Words.count(problem.goodCount(), words.item())
                + (rule == null
                        ? ""
                        : " · " + RuleTitles.of(rule)
                                + (outcome.requirements().isEmpty()
                                        ? ""
                                        : ", with "
                                                + plain.apply(Words.list(outcome.requirements().stream()
                                                        .map(Requirement::toString)
                                                        .toList()))));
        return tag(
                "header",
                tag("p.kicker", kicker),
                problem.reading().isEmpty()
                        ? Html.EMPTY
                        : tag(
                                        "details.reading",
                                        tag("summary", "How the table was read"),
                                        tag(
                                                "p",
                                                problem.reading().stream()
                                                        .map(plain)
                                                        .collect(Collectors.joining(" "))))
                                .with("open", ""));
    }

    private Html answer() {
        Allocation allocation = outcome.allocation();
        Judgement judgement = outcome.judgement();
        if (!outcome.rows().isEmpty()) {
            return Comparison.of(outcome);
        }
        if (allocation != null && judgement != null) {
            Html holdings = Html.section("Who gets what", "", Holdings.of(outcome, allocation));
            // On paper, a verdict after a long table would be on the last page.
            return Spread.isLarge(problem)
                    ? Html.join(verdict(judgement), holdings, SpreadBars.of(problem, allocation))
                    : Html.join(holdings, verdict(judgement), Reasons.of(outcome, judgement));
        }
        String message = outcome.message();
        return Html.join(tag(
                outcome.shares().isEmpty() ? "section.verdict.wary" : "section",
                tag("h2", gist.headline()),
                message == null ? Html.EMPTY : tag("p", plain.apply(message)),
                outcome.shares().isEmpty() ? Html.EMPTY : ShareList.of(outcome)));
    }

    private Html verdict(Judgement judgement) {
        Stream<String> breaches = judgement.breaches().stream()
                .limit(MOST_BREACHES_SHOWN)
                .map(Breach::message)
                .map(plain);
        return tag(
                gist.isWarning() ? "section.verdict.wary" : "section.verdict",
                tag("h2", gist.headline()),
                Stream.concat(breaches, gist.cautions().stream()).map(sentence -> tag("p", sentence)),
                gist.mend()
                        .map(Outcome::allocation)
                        .map(mend -> offer("This division keeps to everyone's share", mend))
                        .or(() -> gist.improvement()
                                .map(better -> offer("This division is better for some, and worse for nobody", better)))
                        .orElse(Html.EMPTY));
    }

    private Html offer(String title, Allocation other) {
        Html table = Holdings.brief(outcome, other, title);
        return Holdings.offered(
                tag(
                        "div.mend",
                        Spread.isLarge(problem)
                                ? tag("details", tag("summary", title), table)
                                : Html.join(tag("h3", title), table)),
                problem,
                other);
    }

    private Html theory() {
        Allocation allocation = outcome.allocation();
        Judgement judgement = outcome.judgement();
        if (allocation == null && outcome.shares().isEmpty()) {
            return Html.EMPTY;
        }
        return tag(
                "details.theory",
                tag("summary", "The theory behind this"),
                tag("ul.findings", Findings.of(outcome).stream().map(sentence -> tag("li", plain.apply(sentence)))),
                outcome.rows().isEmpty()
                        ? Html.EMPTY
                        : Html.join(
                                Html.section(
                                        "The rules in figures",
                                        words.either(
                                                "The MMS ratio is the least part of their maximin share that anyone gets. The Nash ratio compares the balance of values with the best possible.",
                                                "The MMS ratio is the greatest part of their maximin share that anyone bears, so lower is better."),
                                        Html.table(
                                                "The rules in figures",
                                                TextReport.comparison(outcome, RuleTitles::of))),
                                TradeOffPlot.of(outcome)),
                allocation == null || judgement == null ? Html.EMPTY : EnvyMap.of(problem, allocation, judgement));
    }
}
