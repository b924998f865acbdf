package dev.evenhand.internal.algorithm;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.internal.problem.Structure;
import dev.evenhand.internal.problem.limit.Feature;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Completes bundles to a feasible allocation in which nobody loses a good.
 *
 * <p>It takes disjoint categories with one max for everyone, under which spare goods always find room, and O(m log m)
 * time plus O(n log n) a category. This is the last step of Lemma 4 of Biswas and Barman.
 */
public final class Blocks {
    public static final Scope SCOPE = Scope.DISJOINT_CATEGORIES.with(Feature.ENTITLEMENTS, Feature.CHORES);

    private Blocks() {}

    /** Gives every copy that the bundles lack to the poorest agent with room. The bundles obey the limits. */
    public static Allocation complete(Problem problem, IntArrayList[] bundles) {
        List<Structure.Block> blocks =
                SCOPE.require(problem).structure().blocks().orElseThrow();
        int[] blockOf = blockOf(problem);
        int[] placed = new int[problem.goodCount()];
        IntArrayList[] holders = Allocation.emptyBundles(blocks.size());
        long[] utilities = new long[bundles.length];
        for (int agent = 0; agent < bundles.length; agent++) {
            for (int good : bundles[agent].toArray()) {
                placed[good]++;
                holders[blockOf[good]].add(agent);
                utilities[agent] += Math.abs(problem.value(agent, good));
            }
        }
        for (int b = 0; b < blocks.size(); b++) {
            Structure.Block block = blocks.get(b);
            if (holders[b].size() == block.units().length) {
                continue;
            }
            int[] held = new int[bundles.length];
            for (int agent : holders[b].toArray()) {
                held[agent]++;
            }
            PriorityQueue<Integer> poorest = new PriorityQueue<>(
                    Comparator.<Integer>comparingLong(agent -> utilities[agent]).thenComparingInt(agent -> agent));
            IntStream.range(0, held.length)
                    .filter(agent -> held[agent] < block.limit())
                    .forEach(poorest::add);
            for (int good : Order.bySize(problem.row(0), block.units())) {
                if (placed[good]-- <= 0 && !poorest.isEmpty()) {
                    int agent = poorest.remove();
                    bundles[agent].add(good);
                    utilities[agent] += Math.abs(problem.value(agent, good));
                    if (++held[agent] < block.limit()) {
                        poorest.add(agent);
                    }
                }
            }
        }
        return Allocation.of(bundles);
    }

    /** The block of each good that has a copy to place. */
    public static int[] blockOf(Problem problem) {
        List<Structure.Block> blocks = problem.structure().blocks().orElseThrow();
        int[] blockOf = new int[problem.goodCount()];
        for (int b = 0; b < blocks.size(); b++) {
            for (int good : blocks.get(b).units()) {
                blockOf[good] = b;
            }
        }
        return blockOf;
    }
}
