package dev.evenhand.internal.fairness;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import java.util.Arrays;

/**
 * What a maximin share is: the best worst bundle of an instance in which every agent is its owner's double. Each bundle
 * counts by its value for a unit of entitlement, and the share is the worst of those times the owner's entitlement.
 */
public final class MaximinShare {
    private MaximinShare() {}

    /** The instance whose allocations are this agent's splits. */
    public static Problem problem(Problem problem, int agent) {
        long[][] rows = new long[problem.agentCount()][];
        Arrays.fill(rows, problem.row(agent));
        return (hasOwnLimits(problem) ? problem.with(problem.limits().inShareOf(agent)) : problem).with(rows);
    }

    /** Whether an agent's splits obey their own limits, and not the instance's. */
    public static boolean hasOwnLimits(Problem problem) {
        return problem.isPersonal() && !problem.hasChores();
    }

    /** A split for every agent, given a feasible allocation. */
    public static Allocation anySplit(Problem problem, Allocation feasible) {
        return hasOwnLimits(problem) ? Allocation.empty(problem) : feasible;
    }

    /** What a split is judged by. */
    public static Objective.Maximin objective(Problem problem) {
        return new Objective.Maximin(Ranking.byEntitlement(problem));
    }

    /** What the agent is sure of with this split. */
    public static Fraction secured(Problem problem, int agent, Allocation split) {
        Fraction worst = null;
        for (int holder = 0;
                holder < split.size() && (worst == null || worst.signum() > 0 || problem.hasChores());
                holder++) {
            Fraction each = Fraction.of(
                    split.value(problem, agent, holder), problem.entitlements().of(holder));
            worst = worst == null ? each : worst.min(each);
        }
        return requireNonNull(worst).times(Fraction.of(problem.entitlements().of(agent)));
    }

    /** The least values with which all bundles would secure the agent more than this. */
    public static long[] floorsAbove(Problem problem, int agent, Fraction share) {
        return Ranking.byEntitlement(problem)
                .above(share.over(Fraction.of(problem.entitlements().of(agent))));
    }

    /** The highest share up to this one that some split could give the agent, by the steps in which values go. */
    public static Fraction attainableUpTo(Problem problem, int agent, Fraction share) {
        Fraction own = Fraction.of(problem.entitlements().of(agent));
        return problem.entitlements().areEqual()
                ? Fraction.of(share.floor())
                : Ranking.byEntitlement(problem).attainableUpTo(share.over(own)).times(own);
    }

    public static Fraction proportionalPart(Problem problem, int agent) {
        return Fraction.of(problem.total(agent))
                .times(Fraction.of(
                        problem.entitlements().of(agent), problem.entitlements().total()));
    }

    /** No share is above the agent's proportional part. */
    public static Fraction plainBound(Problem problem, int agent) {
        return attainableUpTo(problem, agent, proportionalPart(problem, agent));
    }
}
