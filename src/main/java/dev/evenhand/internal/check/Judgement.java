package dev.evenhand.internal.check;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Verdict;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * What can be said of an allocation with no search: its values, the limits that it breaks, and who envies whom.
 *
 * @param envies every envy, or with many agents each agent's strongest
 * @param counterexamples for each notion that fails, a pair that shows it
 */
public record Judgement(
        long[] utilities,
        List<Breach> breaches,
        Map<Notion, Verdict> verdicts,
        Map<Notion, Envy> counterexamples,
        List<Envy> envies,
        boolean listsEveryEnvy) {
    public record Envy(int agent, int other, Appraisal appraisal) {}

    public static final int MOST_AGENTS_LISTED_IN_FULL = 40;

    public static Judgement of(Problem problem, Allocation allocation) {
        long[] utilities = allocation.utilities(problem);
        List<Breach> breaches = Limits.broken(problem, allocation);
        boolean everyEnvy = utilities.length <= MOST_AGENTS_LISTED_IN_FULL;
        Judgement judgement = new Judgement(
                utilities,
                breaches,
                new EnumMap<>(Notion.class),
                new EnumMap<>(Notion.class),
                new ArrayList<>(),
                everyEnvy);
        Notion[] notions = Notion.values();
        for (Notion notion : notions) {
            judgement.verdicts.put(notion, Verdict.YES);
        }
        Worth worth = new Worth(problem);
        for (int agent = 0; agent < utilities.length; agent++) {
            Envy strongest = null;
            for (int other = 0; other < utilities.length; other++) {
                if (other == agent || problem.value(agent, allocation.bundle(other)) <= utilities[agent]) {
                    continue;
                }
                Envy envy = new Envy(
                        agent,
                        other,
                        Appraisal.of(problem, worth, agent, allocation.bundle(other), breaches.isEmpty()));
                for (Notion notion : notions) {
                    judgement.note(notion, envy);
                }
                if (envy.appraisal.whole().lower() <= utilities[agent]) {
                    continue;
                }
                if (everyEnvy) {
                    judgement.envies.add(envy);
                } else if (strongest == null
                        || envy.appraisal.whole().lower()
                                > strongest.appraisal.whole().lower()) {
                    strongest = envy;
                }
            }
            if (strongest != null) {
                judgement.envies.add(strongest);
            }
        }
        return judgement;
    }

    private void note(Notion notion, Envy envy) {
        Verdict verdict = envy.appraisal.under(notion).isAtMost(utilities[envy.agent]);
        if (verdict != Verdict.YES && verdict(notion) != Verdict.NO) {
            verdicts.put(notion, verdict);
            if (verdict == Verdict.NO) {
                counterexamples.put(notion, envy);
            }
        }
    }

    public boolean isFeasible() {
        return breaches.isEmpty();
    }

    public Verdict verdict(Notion notion) {
        return requireNonNull(verdicts.get(notion));
    }

    public boolean meets(Notion notion) {
        return verdict(notion) == Verdict.YES;
    }
}
