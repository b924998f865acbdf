package dev.evenhand.internal.search.portfolio;

import dev.evenhand.internal.algorithm.EqualisingSwaps;
import dev.evenhand.internal.algorithm.PickingSequence;
import dev.evenhand.internal.algorithm.RoundRobinByCategory;
import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.local.Picking;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import dev.evenhand.model.Verdict;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The fastest way to an EF1 allocation that suits the instance. It is feasible, and only sometimes sure to be EF1. */
public record FirstEf1(Allocation allocation, String method) {
    private static final int PICKING_ORDERS = 8;
    private static final long STEPS_TO_PICK = 300_000_000;
    private static final long STEPS_FOR_OTHER_ORDERS = 30_000_000;

    /** Empty if the time does not suffice. */
    static Optional<FirstEf1> find(Problem problem, Allocation feasible, long seed, Clock clock) {
        try {
            return Optional.of(search(problem, feasible, seed, clock))
                    .filter(found -> found.allocation.isFeasible(problem, clock) == Verdict.YES);
        } catch (OutOfTime e) {
            return Optional.empty();
        }
    }

    /** By a method that is sure to give EF1, if one suits the instance. */
    public static Optional<FirstEf1> assured(Problem problem, Clock clock) {
        if (RoundRobinByCategory.SCOPE.admits(problem)) {
            return Optional.of(new FirstEf1(RoundRobinByCategory.allocate(problem, clock), "round-robin-by-category"));
        }
        return PickingSequence.SCOPE.admits(problem)
                ? Optional.of(new FirstEf1(
                        PickingSequence.allocate(problem, clock),
                        problem.entitlements().areEqual() ? "round-robin" : "weighted-picking-sequence"))
                : Optional.empty();
    }

    private static FirstEf1 search(Problem problem, Allocation feasible, long seed, Clock clock) {
        Optional<FirstEf1> assured = assured(problem, clock);
        if (assured.isPresent()) {
            return assured.get();
        }
        Predicate<Allocation> isProvedEf1 =
                allocation -> Judgement.ofFeasible(problem, allocation, clock).isProved(Notion.EF1);
        if (EqualisingSwaps.SCOPE.admits(problem) && problem.hasIdenticalValues()) {
            Allocation swapped = EqualisingSwaps.improve(problem, feasible, clock);
            if (isProvedEf1.test(swapped)) {
                return new FirstEf1(swapped, "moves-and-swaps");
            }
        }
        int[] order = IntStream.range(0, problem.agentCount()).toArray();
        SplittableRandom random = new SplittableRandom(seed);
        Clock retries = clock.limit(STEPS_FOR_OTHER_ORDERS);
        Allocation picked = Picking.allocate(problem, feasible, order, clock.limit(STEPS_TO_PICK));
        for (int attempt = 1; attempt < PICKING_ORDERS && retries.isLeft() && !isProvedEf1.test(picked); attempt++) {
            Order.shuffle(order, random);
            Allocation again = Picking.allocate(problem, feasible, order, retries);
            picked = retries.isLeft() ? again : picked;
        }
        return new FirstEf1(picked, "picking-with-augmenting-paths");
    }
}
