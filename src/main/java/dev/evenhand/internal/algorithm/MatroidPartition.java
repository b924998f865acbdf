package dev.evenhand.internal.algorithm;

import dev.evenhand.internal.division.Division;
import dev.evenhand.internal.division.Exchange;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Bottleneck;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Places every good within the limits, or finds the goods for which there is too little room.
 *
 * <p>It is complete where each agent's upper limits form a matroid and there are no lower ones. Under any other limits
 * it may find neither, so the checker has the last word. Each copy takes one shortest augmenting path, of O(nm)
 * independence tests. After Edmonds, "Minimum Partition of a Matroid into Independent Subsets" (1965).
 */
public final class MatroidPartition {
    /** At most one of the two is there. */
    public record Partition(Optional<Allocation> allocation, Optional<Bottleneck> bottleneck) {}

    private MatroidPartition() {}

    /** It may end in {@link OutOfTime}. */
    public static Partition run(Problem problem, Clock clock) {
        if (Blocks.SCOPE.admits(problem)) {
            return new Partition(
                    Optional.of(Blocks.complete(problem, Allocation.emptyBundles(problem.agentCount()))),
                    Optional.empty());
        }
        Division division = new Division(problem, clock);
        Exchange exchange = new Exchange(division, clock);
        boolean lowerLimitsMet = meetLowerLimits(division, exchange);
        int[] agents = division.poorestFirst();
        for (int good : problem.leftovers()
                ? new int[0]
                : Order.bySize(
                        problem.row(0), IntStream.range(0, problem.goodCount()).toArray())) {
            while (division.unplaced(good) > 0) {
                if (!clock.spend(problem.agentCount()) || !exchange.place(good, agents)) {
                    return new Partition(
                            Optional.empty(),
                            clock.isLeft()
                                    ? Optional.of(new Bottleneck.Crowding(exchange.reached()))
                                    : Optional.empty());
                }
                division.commit();
                division.restorePoorestFirst(agents);
            }
        }
        return new Partition(
                lowerLimitsMet ? Optional.of(division.toAllocation()) : Optional.empty(), Optional.empty());
    }

    /** Meets the minimums and places the rest, moving what the bundles hold only where there is no other way. */
    public static Optional<Allocation> complete(Division division, Clock clock) {
        Problem problem = division.problem();
        Exchange exchange = new Exchange(division, clock);
        boolean done = meetLowerLimits(division, exchange);
        int[] agents = division.poorestFirst();
        for (int good = 0, next = 0; done && !problem.leftovers() && good < problem.goodCount(); good++) {
            while (done && division.unplaced(good) > 0) {
                int tried = 0;
                while (tried < agents.length && !division.tryGive(agents[next++ % agents.length], good)) {
                    tried++;
                }
                next %= agents.length;
                done = clock.spend(1 + tried) && (tried < agents.length || exchange.place(good, agents));
            }
        }
        return done ? Optional.of(division.toAllocation()) : Optional.empty();
    }

    private static boolean meetLowerLimits(Division division, Exchange exchange) {
        Problem problem = division.problem();
        boolean met = true;
        for (int agent = 0; agent < problem.agentCount(); agent++) {
            for (int good : problem.requiredOf(agent)) {
                met &= division.tryGive(agent, good);
                exchange.pin(agent, good);
            }
        }
        return met && IntStream.range(0, problem.agentCount()).allMatch(exchange::fillMins);
    }
}
