package dev.evenhand.internal.report.html;

import static dev.evenhand.internal.markup.Html.tag;

import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.markup.Html;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.report.text.TextReport;
import dev.evenhand.internal.report.words.Figures;
import dev.evenhand.internal.report.words.Findings;
import dev.evenhand.internal.report.words.Vocabulary;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.text.Percent;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import java.util.ArrayList;
import java.util.List;

/** An outcome as a report to hand round: the verdict first, then the evidence. */
public final class HtmlReport {
    private HtmlReport() {}

    public static Html page(Outcome outcome) {
        return Html.page(
                (outcome.problem().name().isEmpty() ? "" : outcome.problem().name() + ": ") + "Evenhand report",
                body(outcome));
    }

    /** One {@code article.report}, for a page that has {@link Html#stylesheet}. */
    public static Html body(Outcome outcome) {
        List<Html> parts = new ArrayList<>();
        parts.add(tag(
                "header",
                tag("p.kicker", Findings.heading(outcome.problem())),
                outcome.problem().reading().isEmpty()
                        ? Html.EMPTY
                        : tag("p.reading", String.join(" ", outcome.problem().reading())),
                tag("h1", verdict(outcome)),
                badges(outcome),
                tag("ul.findings", Findings.of(outcome).stream().map(sentence -> tag("li", sentence)))));
        if (!outcome.rows().isEmpty()) {
            parts.add(Html.section(
                    "The rules side by side",
                    Vocabulary.of(outcome.problem())
                            .either(
                                    "The MMS ratio is the least part of their maximin share that any agent gets. The Nash ratio compares the balance of values with the best possible.",
                                    "The MMS ratio is the greatest part of their maximin share that any agent bears, so lower is better."),
                    Html.table(TextReport.comparison(outcome)),
                    tag(
                            "ul.findings",
                            outcome.rows().stream()
                                    .filter(row -> row.message() != null)
                                    .map(row -> tag("li", row.rule() + ": " + row.message())))));
            parts.add(TradeOffPlot.of(outcome));
        }
        Allocation allocation = outcome.allocation();
        Judgement judgement = outcome.judgement();
        if (allocation != null) {
            parts.add(Bundles.of(outcome.problem(), allocation));
        }
        if (judgement != null || !outcome.shares().isEmpty()) {
            parts.add(ShareBars.of(outcome));
        }
        if (allocation != null && judgement != null) {
            parts.add(EnvyMap.of(outcome.problem(), allocation, judgement));
            parts.add(Reasons.of(outcome, judgement));
        } else if (outcome.question() == Outcome.Question.SHARES
                && !outcome.shares().isEmpty()) {
            parts.add(Reasons.partitions(outcome));
        }
        parts.add(
                tag(
                        "footer",
                        "Made by Evenhand in " + Figures.seconds(outcome.time())
                                + ". Only what was proved is claimed, and the same result saved as JSON can be checked again with evenhand verify."));
        return tag("article.report", parts);
    }

    private static String verdict(Outcome outcome) {
        Judgement judgement = outcome.judgement();
        if (judgement == null) {
            if (outcome.shares().isEmpty()) {
                return outcome.status() == Status.INFEASIBLE
                        ? "No division can meet these conditions"
                        : "No answer was found in time";
            }
            return outcome.rows().isEmpty() ? "What each agent could be sure of" : "What each idea of fairness costs";
        }
        Vocabulary words = Vocabulary.of(outcome.problem());
        if (!judgement.isFeasible()) {
            return "This division breaks the limits";
        }
        if (judgement.isProved(Notion.EF)) {
            return "Nobody would rather have another's bundle" + words.forEntitlements();
        }
        return switch (judgement.verdict(Notion.EF1)) {
            case YES -> "Nobody envies another by more than one " + words.good();
            case NO -> "Someone envies another by more than one " + words.good();
            case UNKNOWN -> "This division meets the limits";
        };
    }

    private static Html badges(Outcome outcome) {
        Judgement judgement = outcome.judgement();
        if (judgement == null) {
            return Html.EMPTY;
        }
        Vocabulary words = Vocabulary.of(outcome.problem());
        List<Html> badges = new ArrayList<>(List.of(
                badge("Within the limits", judgement.isFeasible() ? Verdict.YES : Verdict.NO),
                badge("Envy-free up to one " + words.good(), judgement.verdict(Notion.EF1))));
        if (outcome.optima() != null) {
            badges.add(badge("Pareto optimal", outcome.paretoOptimal()));
        }
        outcome.mmsRatio()
                .ifPresent(ratio -> badges.add(tag(
                        "div.badge",
                        tag("dt", words.either("Least part of a share", "Greatest part of a share")),
                        tag("dd", Figures.partOfShare(ratio, words.chores())))));
        outcome.nashRatio()
                .ifPresent(ratio -> badges.add(
                        tag("div.badge", tag("dt", "Of the best Nash welfare"), tag("dd", Percent.of(ratio)))));
        return tag("dl.badges", badges);
    }

    private static Html badge(String claim, Verdict verdict) {
        String word = Figures.word(verdict);
        return tag(
                "div.badge." + word,
                tag("dt", claim),
                tag("dd", (verdict == Verdict.YES ? "✓ " : verdict == Verdict.NO ? "✗ " : "? ") + word));
    }
}
