package dev.evenhand.internal.search.portfolio;

import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.Ranking;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.local.LocalSearch;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import java.util.Optional;
import java.util.SplittableRandom;

/** Among allocations that are as good by an objective, looks briefly for one that is better by leximin. */
final class Leaning {
    private static final long LEAST_STEPS = 100_000;
    private static final long STEPS_PER_VALUE = 40;
    private static final long STEPS_PER_VALUE_AMONG_TIES = 10;

    /** Random trades seldom meet a tie in a larger instance. */
    private static final long MOST_VALUES_TO_ANNEAL = 2_000;

    private static final long MOST_STEPS = 40_000_000;

    /** The rest of the grace is for topping up and checking. */
    private static final double PART_OF_TIME = 0.5;

    private Leaning() {}

    /** The incumbent has a best, and seeks a sum or looks to the worst off. */
    static Incumbent.Best apply(Incumbent incumbent, Optional<int[][]> tiedGoods, long seed) {
        Problem problem = incumbent.problem();
        Incumbent.Best best = incumbent.snapshot().orElseThrow();
        Ranking ranking = Ranking.byEntitlement(problem);
        Goal kept = Goal.of(incumbent.demands());
        if (incumbent.objective() instanceof Objective.Ranked ranked) {
            kept = kept.withFloors(ranked.ranking().reaching(incumbent.merit().figure()));
        }
        Incumbent tied = new Incumbent(problem, new Objective.Leximin(ranking), kept.demands(), incumbent.clock());
        tied.assume(best);
        SplittableRandom random = new SplittableRandom(seed);
        LocalSearch search = incumbent.objective() instanceof Objective.Ranked
                ? LocalSearch.of(tied, random)
                : LocalSearch.keepingSum(tied, ranking, tiedGoods, random);
        Clock clock = incumbent.clock().withGrace().part(PART_OF_TIME);
        try {
            search.chain(
                    best.allocation(),
                    clock.limit(Math.min(
                            MOST_STEPS,
                            LEAST_STEPS
                                    + (tiedGoods.isPresent() ? STEPS_PER_VALUE_AMONG_TIES : STEPS_PER_VALUE)
                                            * problem.size())));
            if (problem.size() <= MOST_VALUES_TO_ANNEAL) {
                search.anneal(tied.best().orElseThrow(), clock.limit(LEAST_STEPS));
            }
        } catch (OutOfTime e) {
            // What was kept by then stands.
        }
        Incumbent.Best leaning = tied.snapshot().orElseThrow();
        return new Incumbent.Best(leaning.allocation(), leaning.judgement(), best.method());
    }
}
