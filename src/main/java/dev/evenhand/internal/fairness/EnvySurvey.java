package dev.evenhand.internal.fairness;

import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Breach;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Asks every agent about every other bundle, for as long as the clock allows. */
final class EnvySurvey {
    private static final List<Notion> NOTIONS = List.of(Notion.values());

    private final Problem problem;
    private final Allocation allocation;
    private final List<Breach> breaches;
    private final Clock clock;
    private final Envies definition;
    private final long[] utilities;
    private final Map<Notion, Verdict> verdicts = new EnumMap<>(Notion.class);
    private final Map<Notion, Rivalry> counterexamples = new EnumMap<>(Notion.class);
    private final List<Rivalry> envies = new ArrayList<>();
    private final boolean listsAll;
    private boolean listIsWhole = true;

    EnvySurvey(Problem problem, Allocation allocation, List<Breach> breaches, Clock clock) {
        this.problem = problem;
        this.allocation = allocation;
        this.breaches = breaches;
        this.clock = clock;
        definition = Envies.toJudge(problem, clock);
        utilities = allocation.utilities(problem);
        listsAll = utilities.length <= Judgement.MOST_AGENTS_LISTED_IN_FULL;
        NOTIONS.forEach(notion -> verdicts.put(notion, Verdict.YES));
    }

    Judgement run() {
        for (int agent = 0; agent < utilities.length; agent++) {
            if (!ask(agent)) {
                listIsWhole = false;
                verdicts.replaceAll((notion, verdict) -> verdict == Verdict.NO ? verdict : Verdict.UNKNOWN);
                break;
            }
        }
        return new Judgement(
                utilities,
                breaches,
                verdicts,
                counterexamples,
                envies,
                !listIsWhole ? Judgement.Listing.SOME : listsAll ? Judgement.Listing.ALL : Judgement.Listing.STRONGEST);
    }

    /** False if the time ran out. */
    private boolean ask(int agent) {
        long own = utilities[agent];
        Rivalry strongest = null;
        long highestOpen = Long.MIN_VALUE;
        for (int other = 0; other < utilities.length; other++) {
            if (!clock.spend(1 + allocation.distinctGoods(other) / 8)) {
                return false;
            }
            if (other == agent || definition.enough(allocation, agent, other) <= own) {
                continue;
            }
            int[] bundle = allocation.bundle(other);
            clock.spend(2 + bundle.length / 4);
            if (strongest != null
                    && !problem.hasChores()
                    && addsNothing(
                            definition
                                    .ofGoods(agent, other, Worth.additive(problem.row(agent), bundle))
                                    .needs(),
                            strongest)) {
                continue;
            }
            Rivalry envy = definition.between(allocation, agent, other, breaches.isEmpty());
            NOTIONS.forEach(notion -> note(notion, envy));
            Worth.Figure whole = envy.needs().whole();
            if (whole.lower() < whole.upper() && (!listsAll || whole.lower() <= own)) {
                highestOpen = Math.max(highestOpen, whole.upper());
            }
            if (whole.lower() > own && listsAll) {
                envies.add(envy);
            } else if (whole.lower()
                    > (strongest == null ? own : strongest.needs().whole().lower())) {
                strongest = envy;
            }
        }
        if (strongest != null) {
            envies.add(strongest);
        }
        listIsWhole &= highestOpen
                <= (strongest == null ? own : strongest.needs().whole().lower());
        return true;
    }

    /** Plain sums bound the worths, and among many agents they settle most pairs. */
    private boolean addsNothing(Worth plain, Rivalry strongest) {
        long own = utilities[strongest.agent()];
        return plain.whole().upper() <= strongest.needs().whole().lower()
                && (plain.withoutBest().upper() <= own || verdicts.get(Notion.EF1) == Verdict.NO)
                && (plain.withoutLeast().upper() <= own || verdicts.get(Notion.EFX) == Verdict.NO);
    }

    private void note(Notion notion, Rivalry envy) {
        Verdict verdict = envy.needs().under(notion).isAtMost(utilities[envy.agent()]);
        if (verdict != Verdict.YES && verdicts.get(notion) != Verdict.NO) {
            verdicts.put(notion, verdict);
            if (verdict == Verdict.NO) {
                counterexamples.put(notion, envy);
            }
        }
    }
}
