package dev.evenhand.internal.report.html;

import static dev.evenhand.internal.markup.Html.tag;

import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Rivalry;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.fairness.Worth;
import dev.evenhand.internal.markup.Html;
import dev.evenhand.internal.problem.Allocation;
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
    private static final int MOST_AGENTS_WITH_PARTITIONS = 12;

    private Reasons() {}

    static Html of(Outcome outcome, Judgement judgement) {
        Map<Integer, List<Rivalry>> byAgent =
                judgement.envies().stream().collect(Collectors.groupingBy(Rivalry::agent));
        boolean fair = judgement.isFeasible() && judgement.isProved(Notion.EF1);
        return Html.section(
                fair ? "Why this is fair to each" : "How each agent fares",
                "",
                tag(
                        "div.reasons",
                        IntStream.range(0, outcome.problem().agentCount())
                                .mapToObj(agent -> tag(
                                        "p",
                                        tag(
                                                "strong",
                                                outcome.problem().agentNames().get(agent)),
                                        value(outcome, agent, judgement.utilities()[agent]),
                                        envy(outcome, judgement, agent, byAgent)))));
    }

    private static String value(Outcome outcome, int agent, long own) {
        Problem problem = outcome.problem();
        Vocabulary words = Vocabulary.of(problem);
        String gets = words.either(" gets goods that they value at ", " gets chores that cost them ")
                + Figures.amount(problem, own) + ". ";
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
        return gets + "That is " + relation + " their share of " + Figures.share(problem, share) + ", which they could "
                + words.either("be sure of", "hold their cost to")
                + " by making the bundles themselves and choosing last. ";
    }

    private static String envy(Outcome outcome, Judgement judgement, int agent, Map<Integer, List<Rivalry>> byAgent) {
        Problem problem = outcome.problem();
        long own = judgement.utilities()[agent];
        List<Rivalry> envies = byAgent.getOrDefault(agent, List.of());
        Optional<Rivalry> hardest = envies.stream()
                .max(Comparator.comparingLong(envy -> envy.needs().withoutBest().upper()));
        if (hardest.isEmpty()) {
            return judgement.listing() != Judgement.Listing.SOME
                    ? "They would not trade with anyone"
                            + Vocabulary.of(problem).forEntitlements() + "."
                    : "Whether they prefer another bundle was not settled.";
        }
        Worth.Figure reduced = hardest.get().worth().withoutBest();
        String prefers = "They prefer the bundle of "
                + problem.agentNames().get(hardest.get().other());
        String good =
                (problem.hasChores() ? "their own " : "") + problem.goodNames().get(reduced.removed());
        boolean othersEnd = envies.size() > 1 && judgement.isProved(Notion.EF1);
        return switch (hardest.get().needs().withoutBest().isAtMost(own)) {
            case YES ->
                prefers + ", but not without " + good + "."
                        + (othersEnd
                                ? " Any other envy of theirs also ends with one "
                                        + Vocabulary.of(problem).good() + "."
                                : "");
            case NO -> prefers + ", even without " + good + ".";
            case UNKNOWN -> prefers + ".";
        };
    }

    static Html partitions(Outcome outcome) {
        Problem problem = outcome.problem();
        String title =
                "How each agent would split the " + Vocabulary.of(problem).good() + "s";
        if (problem.agentCount() > MOST_AGENTS_WITH_PARTITIONS) {
            return Html.section(
                    title,
                    "The splits that attain these shares are too many to show here. The JSON result has them all.");
        }
        return Html.section(
                title,
                Vocabulary.of(problem).share(problem.agentCount()),
                tag("div.reasons", IntStream.range(0, problem.agentCount()).mapToObj(agent -> {
                    Allocation split = outcome.shares().get(agent).partition();
                    return tag(
                            "div",
                            tag("h3", problem.agentNames().get(agent)),
                            tag(
                                    "ul.findings",
                                    IntStream.range(0, split.size())
                                            .mapToObj(k -> tag(
                                                    "li",
                                                    tag(
                                                            "strong",
                                                            Figures.amount(
                                                                    problem, problem.value(agent, split.bundle(k)))),
                                                    ": "
                                                            + (split.bundle(k).length == 0
                                                                    ? "nothing"
                                                                    : String.join(
                                                                            ", ",
                                                                            Figures.goods(
                                                                                    problem, split.bundle(k))))))));
                })));
    }
}
