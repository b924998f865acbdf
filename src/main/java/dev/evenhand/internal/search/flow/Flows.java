package dev.evenhand.internal.search.flow;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.proof.Step;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Solves what a flow can of an incumbent's question. If that is less than is demanded, its optimum still bounds the rest. */
public final class Flows {
    private static final String NAME = "minimum-cost-flow";

    /**
     * What a flow came to.
     *
     * @param verdict yes if the allocation is the best, and no if there is none
     * @param hasBestMerit whether nothing has more merit, which under leximin is known long before the rest
     * @param tied for each agent, goods among which is all that they hold in any allocation that is as good
     */
    record Found(Verdict verdict, boolean hasBestMerit, Optional<Allocation> allocation, Optional<int[][]> tied) {}

    private Flows() {}

    /** Whether {@link #run} leaves nothing to search for, if the time suffices. With one good each there is no envy beyond it. */
    public static boolean canSettle(Problem problem, Objective objective, Demands demands) {
        return OneEach.suits(problem, objective)
                ? demands.notion() != Notion.EF
                        && problem.quotas().stream().noneMatch(Quota::hasGap)
                        && !(objective instanceof Objective.Any)
                : objective instanceof Objective.Sum
                        && demands.areEmpty(problem)
                        && SumFlow.treeOf(problem).isPresent();
    }

    /** The feasible allocation need not meet the demands. For the sum, it returns the goods that each agent has in ties. */
    public static Optional<int[][]> run(Incumbent incumbent, Optional<Allocation> feasible, Clock clock) {
        Problem problem = incumbent.problem();
        Objective objective = incumbent.objective();
        boolean isOneEach = OneEach.suits(problem, objective);
        boolean isSum = objective instanceof Objective.Sum;
        Optional<Found> found = isOneEach
                ? Optional.of(new OneEach(problem, incumbent.demands().floors(), clock).solve(objective))
                : isSum || feasible.isEmpty()
                        ? SumFlow.of(problem).map(flow -> flow.solve(feasible, clock))
                        : Optional.empty();
        found.ifPresent(some -> learn(incumbent, some, isOneEach || isSum));
        return found.filter(some -> isSum && incumbent.isSettled()).flatMap(Found::tied);
    }

    /** The one step that rules out a goal, if the goal asks for a higher sum than a flow can reach. */
    public static Optional<Step> ruleOut(Problem problem, Goal goal, Optional<Allocation> feasible, Clock clock) {
        if (goal.target().total() != Goal.Total.SUM) {
            return Optional.empty();
        }
        List<BigInteger> noFines = Collections.nCopies(goal.levels().size(), BigInteger.ZERO);
        return SumFlow.of(problem)
                .filter(flow -> flow.solve(feasible, clock)
                        .allocation()
                        .map(best -> BigInteger.valueOf(
                                Arrays.stream(best.utilities(problem)).sum()))
                        .filter(sum -> sum.compareTo(goal.target().least()) < 0)
                        .isPresent())
                .map(flow -> new Step.Prices(0, flow.prices(), List.of(), noFines));
    }

    private static void learn(Incumbent incumbent, Found found, boolean isByObjective) {
        found.allocation().ifPresent(allocation -> incumbent.offer(allocation, NAME));
        if (found.verdict == Verdict.NO) {
            if (incumbent.exists()) {
                throw new IllegalStateException("A flow was ruled out although an allocation is known.");
            }
            incumbent.exhaust(NAME);
        } else if (found.hasBestMerit && isByObjective) {
            long[] utilities = found.allocation.orElseThrow().utilities(incumbent.problem());
            incumbent.bound(incumbent.objective().merit(utilities));
            if (found.verdict == Verdict.YES && !incumbent.wouldImprove(utilities)) {
                incumbent.exhaust(NAME);
            }
        }
    }
}
