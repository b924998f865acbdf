package dev.evenhand.internal.algorithm;

import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.internal.problem.Structure;
import dev.evenhand.internal.time.Clock;
import java.util.stream.IntStream;

/**
 * An EF1 allocation.
 *
 * <p>It takes disjoint categories with one max for everyone, and O(nm log m) time plus O(n^2) a category. This is
 * Algorithm 1 of Biswas and Barman, "Fair Division Under Cardinality Constraints" (2018), which proves their Theorem 1.
 */
public final class RoundRobinByCategory {
    public static final Scope SCOPE = Scope.DISJOINT_CATEGORIES;

    private RoundRobinByCategory() {}

    /** It may end in {@link OutOfTime}. */
    public static Allocation allocate(Problem problem, Clock clock) {
        EnvyGraph allocation = new EnvyGraph(SCOPE.require(problem), (int) problem.units(), clock);
        GreedyRoundRobin greedyRoundRobin = new GreedyRoundRobin(problem, clock);
        int[] sigma = IntStream.range(0, problem.agentCount()).toArray();
        for (Structure.Block category : problem.structure().blocks().orElseThrow()) {
            allocation.add(greedyRoundRobin.divide(category, sigma));
            sigma = allocation.removeCyclesAndSort();
        }
        return allocation.toAllocation();
    }
}
