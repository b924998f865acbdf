package dev.evenhand.internal.search.share;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import dev.evenhand.internal.algorithm.Blocks;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.internal.problem.Structure;
import dev.evenhand.internal.search.Wholes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The valued goods of a share under disjoint categories. Equal goods of one category are one kind, with a count; kinds
 * go from the most valuable. Spare goods always find room, so a split is a list of kinds per bundle that may omit some.
 *
 * @param values divided by {@code divisor}, their greatest common one
 * @param limits per block; block 0 has the goods that no limit binds
 */
record Stock(int bundles, long[] values, int[] counts, int[] blocks, int[] limits, int[][] goods, long divisor) {
    static final Scope SCOPE = Scope.DISJOINT_CATEGORIES;

    static Stock of(Problem problem) {
        long[] row = SCOPE.require(problem).row(0);
        int n = problem.agentCount();
        IntArrayList limits = IntArrayList.from(Integer.MAX_VALUE);
        IntArrayList units = new IntArrayList();
        int[] blockOf = new int[row.length];
        for (Structure.Block block : problem.structure().blocks().orElseThrow()) {
            int[] useful = Arrays.stream(Order.descending(row, block.units()))
                    .filter(good -> row[good] > 0)
                    .limit((long) n * block.limit())
                    .toArray();
            if (useful.length > block.limit()) {
                Arrays.stream(useful).forEach(good -> blockOf[good] = limits.size());
                limits.add(block.limit());
            }
            units.add(useful);
        }
        int[] sorted = IndirectSort.mergesort(
                units.toArray(),
                (a, b) -> row[a] != row[b] ? Long.compare(row[b], row[a]) : Integer.compare(blockOf[a], blockOf[b]));
        List<int[]> kinds = new ArrayList<>();
        long common = 0;
        for (int from = 0, to = 0; from < sorted.length; from = to) {
            while (to < sorted.length
                    && row[sorted[to]] == row[sorted[from]]
                    && blockOf[sorted[to]] == blockOf[sorted[from]]) {
                to++;
            }
            kinds.add(Arrays.copyOfRange(sorted, from, to));
            common = Wholes.gcd(common, row[sorted[from]]);
        }
        long divisor = Math.max(1, common);
        return new Stock(
                n,
                kinds.stream().mapToLong(kind -> row[kind[0]] / divisor).toArray(),
                kinds.stream().mapToInt(kind -> kind.length).toArray(),
                kinds.stream().mapToInt(kind -> blockOf[kind[0]]).toArray(),
                limits.toArray(),
                kinds.toArray(int[][]::new),
                divisor);
    }

    /** The most goods of a block that so many bundles hold. */
    long room(int block, int bundleCount) {
        return (long) bundleCount * limits[block];
    }

    int kinds() {
        return values.length;
    }

    /** Each kind as often as there is of it. */
    int[] units() {
        IntArrayList units = new IntArrayList();
        for (int kind = 0; kind < counts.length; kind++) {
            for (int copy = 0; copy < counts[kind]; copy++) {
                units.add(kind);
            }
        }
        return units.toArray();
    }

    /** Fewer goods for fewer bundles. Kinds keep their numbers. */
    Stock part(int fewerBundles, int[] fewerCounts) {
        return new Stock(fewerBundles, values, fewerCounts, blocks, limits, goods, divisor);
    }

    long value(int[] bundle) {
        long sum = 0;
        for (int kind : bundle) {
            sum += values[kind];
        }
        return sum;
    }

    long worst(int[][] split) {
        long worst = Long.MAX_VALUE;
        for (int[] bundle : split) {
            worst = Math.min(worst, value(bundle));
        }
        return worst;
    }

    /** What may go to waste if every bundle is to reach the target. No good counts for more than the target. */
    long slack(long target) {
        long sum = 0;
        for (int kind = 0; kind < values.length; kind++) {
            sum += counts[kind] * Math.min(target, values[kind]);
        }
        return sum - bundles * target;
    }

    Allocation toAllocation(Problem problem, int[][] split) {
        IntArrayList[] result = Allocation.emptyBundles(bundles);
        int[] used = new int[values.length];
        for (int b = 0; b < bundles; b++) {
            for (int kind : split[b]) {
                result[b].add(goods[kind][used[kind]++]);
            }
        }
        return Blocks.complete(problem, result);
    }
}
