package dev.evenhand.internal.algorithm;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Structure;
import java.util.Arrays;

/**
 * An EF1 allocation under disjoint categories: Algorithms 1 and 2 of Biswas and Barman. The agents pick in turn within
 * each category, in a topological order of the envy graph. Takes O(nm log m) time, and O(n^3) a category for cycles.
 */
public final class RoundRobinByCategory {
    /** Up to so many turns each, looking through what is left is faster than sorting it. */
    private static final int TURNS_WITHOUT_SORTING = 32;

    private final Problem problem;
    private final EnvyGraph graph;

    private RoundRobinByCategory(Problem problem) {
        this.problem = problem;
        graph = new EnvyGraph(problem);
    }

    public static Allocation allocate(Problem problem) {
        RoundRobinByCategory rule = new RoundRobinByCategory(problem);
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
        int[] left = units.clone();
        for (int turn = 0; turn < picks; turn++) {
            int agent = order[turn % order.length];
            long[] row = problem.row(agent);
            int size = left.length - turn;
            int best = 0;
            long most = -1;
            for (int k = 0; k < size; k++) {
                if (row[left[k]] > most) {
                    most = row[left[k]];
                    best = k;
                }
            }
            picked[agent].add(left[best]);
            System.arraycopy(left, best + 1, left, best, size - best - 1);
        }
        return picked;
    }

    private IntArrayList[] pickBySorting(int[] units, int[] order, int picks) {
        IntArrayList[] picked = Allocation.emptyBundles(order.length);
        int[][] preferences = new int[order.length][];
        Arrays.setAll(preferences, agent -> Order.descending(problem.row(agent), units));
        int[] left = new int[problem.goodCount()];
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
