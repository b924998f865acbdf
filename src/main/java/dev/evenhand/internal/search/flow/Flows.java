package dev.evenhand.internal.search.flow;

import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.util.Optional;

/** Solves what a flow can of an incumbent's question. If that is less than is demanded, its optimum still bounds the rest. */
public final class Flows {
    private static final String NAME = "minimum-cost-flow";

    /**
     * What a flow came to.
     *
     * @param verdict yes if the allocation is the best, and no if there is none
     */
    record Found(Verdict verdict, Optional<Allocation> allocation) {
        static Found best(Allocation allocation) {
            return new Found(Verdict.YES, Optional.of(allocation));
        }
    }

    private Flows() {}

    /** The feasible allocation need not meet the demands. */
    public static void run(Incumbent incumbent, Optional<Allocation> feasible, Clock clock) {
        Problem problem = incumbent.problem();
        Objective objective = incumbent.objective();
        if (OneEach.suits(problem)) {
            learn(incumbent, new OneEach(problem, incumbent.demands().floors(), clock).solve(objective), true);
        } else if (objective instanceof Objective.Sum || feasible.isEmpty()) {
            SumFlow.of(problem)
                    .ifPresent(
                            flow -> learn(incumbent, flow.solve(feasible, clock), objective instanceof Objective.Sum));
        }
    }

    private static void learn(Incumbent incumbent, Found found, boolean isByObjective) {
        found.allocation().ifPresent(allocation -> incumbent.offer(allocation, NAME));
        if (found.verdict == Verdict.NO) {
            if (incumbent.exists()) {
                throw new IllegalStateException("A flow was ruled out although an allocation is known.");
            }
            incumbent.exhaust(NAME);
        } else if (found.verdict == Verdict.YES && isByObjective) {
            long[] utilities = found.allocation.orElseThrow().utilities(incumbent.problem());
            incumbent.bound(incumbent.objective().merit(utilities));
            if (!incumbent.wouldImprove(utilities)) {
                incumbent.exhaust(NAME);
            }
        }
    }
}
