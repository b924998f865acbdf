package dev.evenhand.internal.engine;

import dev.evenhand.internal.algorithm.Budget;
import dev.evenhand.internal.algorithm.EqualisingSwaps;
import dev.evenhand.internal.algorithm.Picking;
import dev.evenhand.internal.algorithm.RoundRobinByCategory;
import dev.evenhand.internal.check.Demands;
import dev.evenhand.internal.check.Notion;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The fastest way to an EF1 allocation that suits the instance. Only under disjoint categories is it sure to be one. */
record FirstEf1(Allocation allocation, String method) {
    private static final int PICKING_ORDERS = 8;

    static FirstEf1 find(Problem problem, Supplier<Allocation> feasible, long seed, Budget budget) {
        if (problem.structure().blocks().isPresent()) {
            return new FirstEf1(RoundRobinByCategory.allocate(problem), "round-robin-by-category");
        }
        Demands ef1 = Demands.of(problem, Notion.EF1);
        if (!problem.isPersonal() && problem.hasIdenticalValues()) {
            Allocation swapped = EqualisingSwaps.improve(problem, feasible.get(), budget);
            if (ef1.areMet(problem, swapped)) {
                return new FirstEf1(swapped, "moves-and-swaps");
            }
        }
        int[] order = IntStream.range(0, problem.agentCount()).toArray();
        SplittableRandom random = new SplittableRandom(seed);
        Budget retries = budget.limit(30_000_000);
        Allocation picked = Picking.allocate(problem, feasible.get(), order, budget.limit(300_000_000));
        for (int attempt = 1; attempt < PICKING_ORDERS && retries.isLeft() && !ef1.areMet(problem, picked); attempt++) {
            Order.shuffle(order, random);
            Allocation again = Picking.allocate(problem, feasible.get(), order, retries);
            picked = retries.isLeft() ? again : picked;
        }
        return new FirstEf1(picked, "picking-with-augmenting-paths");
    }
}
