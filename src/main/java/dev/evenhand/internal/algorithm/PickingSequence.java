package dev.evenhand.internal.algorithm;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Entitlements;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.internal.problem.limit.Feature;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * An EF1 allocation for any entitlements, of goods or of chores.
 *
 * <p>It takes no limits, and O(nm log m) time. The agent with the fewest picks for their entitlement picks next, after
 * Chakraborty, Igarashi, Suksompong and Zick, "Weighted Envy-Freeness in Indivisible Item Allocation" (2021). Chores
 * are picked in the reverse order, after Wu, Zhang and Zhou, "Weighted EF1 Allocations for Indivisible Chores" (2023).
 * With equal entitlements both are round robin.
 */
public final class PickingSequence {
    public static final Scope SCOPE =
            Scope.of(Scope.Shape.FREE, Feature.CATEGORIES, Feature.ENTITLEMENTS, Feature.CHORES);

    private PickingSequence() {}

    /** It may end in {@link OutOfTime}. */
    public static Allocation allocate(Problem problem, Clock clock) {
        int n = SCOPE.require(problem).agentCount();
        int[] left =
                IntStream.range(0, problem.goodCount()).map(problem::supply).toArray();
        int[][] preferences = new int[n][];
        int[] next = new int[n];
        IntArrayList[] bundles = Allocation.emptyBundles(n);
        for (int agent : turns(problem, IntStream.range(0, n).toArray(), (int) problem.units())) {
            if (preferences[agent] == null) {
                clock.abortIfLate();
                preferences[agent] = Order.descending(problem.row(agent));
            }
            while (left[preferences[agent][next[agent]]] == 0) {
                next[agent]++;
            }
            left[preferences[agent][next[agent]]]--;
            bundles[agent].add(preferences[agent][next[agent]]);
        }
        return Allocation.of(bundles);
    }

    /** Who picks at each of so many turns. Ties go by the order given. */
    public static int[] turns(Problem problem, int[] order, int count) {
        long[] picks = new long[order.length];
        Entitlements weights = problem.entitlements();
        Comparator<Integer> byPicks = (one, other) ->
                Long.compare(picks[one] * weights.of(order[other]), picks[other] * weights.of(order[one]));
        PriorityQueue<Integer> places = new PriorityQueue<>(byPicks.thenComparingInt(place -> place));
        IntStream.range(0, order.length).forEach(places::add);
        int[] turns = new int[count];
        for (int turn = 0; turn < count; turn++) {
            int place = places.remove();
            turns[problem.hasChores() ? count - 1 - turn : turn] = order[place];
            picks[place]++;
            places.add(place);
        }
        return turns;
    }
}
