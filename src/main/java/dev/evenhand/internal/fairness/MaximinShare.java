package dev.evenhand.internal.fairness;

import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Values;
import java.util.Arrays;

/** What a maximin share is: the best worst bundle of an instance in which every agent is its owner's double. */
public final class MaximinShare {
    private MaximinShare() {}

    /** The instance whose allocations are this agent's splits. */
    public static Problem problem(Problem problem, int agent) {
        long[][] rows = new long[problem.agentCount()][];
        Arrays.fill(rows, problem.row(agent));
        Values own = new Values(rows, problem.values().scale(), problem.values().rounded());
        return problem.isPersonal()
                ? new Problem(problem.name(), own, problem.limits().inShareOf(agent))
                : problem.with(own);
    }

    /** A split for every agent, given a feasible allocation. */
    public static Allocation anySplit(Problem problem, Allocation feasible) {
        return problem.isPersonal() ? Allocation.empty(problem) : feasible;
    }

    /** What a split is judged by. */
    public static Objective.Maximin objective(Problem problem) {
        return new Objective.Maximin(Ranking.byValue(problem.agentCount()));
    }

    /** No share is above the agent's proportional part. */
    public static Fraction proportionalPart(Problem problem, int agent) {
        return Fraction.of(problem.total(agent), problem.agentCount());
    }
}
