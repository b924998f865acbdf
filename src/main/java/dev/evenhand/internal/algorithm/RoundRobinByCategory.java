package dev.evenhand.internal.algorithm;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Structure;
import dev.evenhand.internal.time.Clock;
import java.util.stream.IntStream;

/**
 * An EF1 allocation under disjoint categories: Algorithms 1 and 2 of Biswas and Barman. The agents pick in turn within
 * each category, in a topological order of the envy graph. Takes O(nm log m) time, and O(n^2) a category for the order.
 */
public final class RoundRobinByCategory {
    /** Up to so many turns each, looking through what is left is faster than sorting it. */
    private static final int TURNS_WITHOUT_SORTING = 32;

    private static final int UNITS_PER_LOOK_AT_CLOCK = 1_000;

    private final Problem problem;
    private final EnvyGraph graph;

    private final Clock clock;

    /** The copies of each good that are still to be picked. */
    private final int[] left;

    private RoundRobinByCategory(Problem problem, Clock clock) {
        this.clock = clock;
        left = new int[problem.goodCount()];
        this.problem = problem;
        graph = new EnvyGraph(
                problem,
                IntStream.range(0, problem.goodCount()).map(problem::supply).sum(),
                clock);
    }

    /** It may end in {@link OutOfTime}. */
    public static Allocation allocate(Problem problem, Clock clock) {
        RoundRobinByCategory rule = new RoundRobinByCategory(problem, clock);
        for (Structure.Block block : problem.structure().blocks().orElseThrow()) {
            int[] order = rule.graph.orderWithoutCycles();
            int picks = (int) Math.min(block.units().length, (long) block.limit() * order.length);
            rule.graph.add(
                    picks / order.length <= TURNS_WITHOUT_SORTING
                            ? rule.pickByLooking(block.units(), order, picks)
                            : rule.pickBySorting(block.units(), order, picks));
        }
        rule.graph.orderWithoutCycles();
        return rule.graph.allocation();
    }

    private IntArrayList[] pickByLooking(int[] units, int[] order, int picks) {
        IntArrayList[] picked = Allocation.emptyBundles(order.length);
        int[] rest = units.clone();
        for (int turn = 0; turn < picks; turn++) {
            int agent = order[turn % order.length];
            long[] row = problem.row(agent);
            int size = rest.length - turn;
            if (size > UNITS_PER_LOOK_AT_CLOCK) {
                clock.abortIfLate();
            }
            int best = 0;
            long most = -1;
            for (int k = 0; k < size; k++) {
                if (row[rest[k]] > most) {
                    most = row[rest[k]];
                    best = k;
                }
            }
            picked[agent].add(rest[best]);
            System.arraycopy(rest, best + 1, rest, best, size - best - 1);
        }
        return picked;
    }

    private IntArrayList[] pickBySorting(int[] units, int[] order, int picks) {
        IntArrayList[] picked = Allocation.emptyBundles(order.length);
        int[][] preferences = new int[order.length][];
        int[] goods = IntStream.range(0, units.length)
                .filter(k -> k == 0 || units[k] != units[k - 1])
                .map(k -> units[k])
                .toArray();
        for (int agent : order) {
            clock.abortIfLate();
            preferences[agent] = Order.descending(problem.row(agent), goods);
        }
        for (int good : units) {
            left[good]++;
        }
        int[] next = new int[order.length];
        for (int turn = 0; turn < picks; turn++) {
            int agent = order[turn % order.length];
            while (left[preferences[agent][next[agent]]] == 0) {
                next[agent]++;
            }
            left[preferences[agent][next[agent]]]--;
            picked[agent].add(preferences[agent][next[agent]]);
        }
        return picked;
    }
}
