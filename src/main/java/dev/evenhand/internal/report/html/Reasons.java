package dev.evenhand.internal.report.html;

import static dev.evenhand.internal.markup.Html.tag;

import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Rivalry;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.fairness.Worth;
import dev.evenhand.internal.markup.Html;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.report.words.Figures;
import dev.evenhand.internal.report.words.Vocabulary;
import dev.evenhand.internal.result.Outcome;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A paragraph for each agent, in terms of their own values. */
final class Reasons {

    private Reasons() {}

    static Html of(Outcome outcome, Judgement judgement) {
        Map<Integer, List<Rivalry>> byAgent =
                judgement.envies().stream().collect(Collectors.groupingBy(Rivalry::agent));
        Problem problem = outcome.problem();
        return Html.section(
                "How each person fares",
                (outcome.shares().isEmpty() ? "" : Vocabulary.of(problem).plainShare() + " ") + ShareBar.key(outcome),
                tag(
                        "div.reasons",
                        IntStream.range(0, problem.agentCount())
                                .mapToObj(agent -> tag(
                                        "div",
                                        ShareBar.of(outcome, agent),
                                        tag(
                                                "p",
                                                tag(
                                                        "strong",
                                                        problem.agentNames().get(agent)),
                                                value(outcome, agent, judgement.utilities()[agent]),
                                                envy(outcome, judgement, agent, byAgent))))));
    }

    private static String value(Outcome outcome, int agent, long own) {
        Problem problem = outcome.problem();
        Vocabulary words = Vocabulary.of(problem);
        String gets = (words.weighted() ? ", entitled to " + Figures.entitlement(problem, agent) + "," : "")
                + words.either(" gets ", " bears ") + Figures.rounded(problem, own) + ". ";
        if (outcome.shares().isEmpty()) {
            return gets;
        }
        ShareEvidence share = outcome.shares().get(agent);
        int toBest = Fraction.of(own).compareTo(share.upper());
        String relation = toBest > 0
                ? words.either("more than", "less than")
                : toBest == 0
                        ? share.isExact() ? "just" : words.either("at least", "at most")
                        : Fraction.of(own).compareTo(share.lower()) < 0
                                ? words.either("less than", "more than")
                                : "within the range of";
        return gets + "That is " + relation + " their share of " + Figures.roundedShare(problem, share) + ". ";
    }

    private static String envy(Outcome outcome, Judgement judgement, int agent, Map<Integer, List<Rivalry>> byAgent) {
        Problem problem = outcome.problem();
        long own = judgement.utilities()[agent];
        List<Rivalry> envies = byAgent.getOrDefault(agent, List.of());
        Optional<Rivalry> hardest = envies.stream()
                .max(Comparator.comparingLong(envy -> envy.needs().withoutBest().upper()));
        if (hardest.isEmpty()) {
            return judgement.listing() != Judgement.Listing.SOME
                    ? "They would not swap with anyone" + Vocabulary.of(problem).forEntitlements() + "."
                    : "Whether they prefer another bundle was not settled.";
        }
        Worth.Figure reduced = hardest.get().worth().withoutBest();
        String prefers = "They envy " + problem.agentNames().get(hardest.get().other())
                + Vocabulary.of(problem).forEntitlements();
        String without = (problem.hasChores() ? " if spared " : " without ")
                + problem.goodNames().get(reduced.removed());
        boolean othersEnd = envies.size() > 1 && judgement.isProved(Notion.EF1);
        return switch (hardest.get().needs().withoutBest().isAtMost(own)) {
            case YES ->
                prefers + ", but would not" + without + "."
                        + (othersEnd
                                ? " Any other envy of theirs also ends with one "
                                        + Vocabulary.of(problem).item() + "."
                                : "");
            case NO -> prefers + ", and would even" + without + ".";
            case UNKNOWN -> prefers + ".";
        };
    }
}
