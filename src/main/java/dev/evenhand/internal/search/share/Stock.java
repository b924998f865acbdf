package dev.evenhand.internal.search.share;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import dev.evenhand.internal.algorithm.Blocks;
import dev.evenhand.internal.algorithm.MatroidPartition;
import dev.evenhand.internal.division.Division;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.internal.problem.Structure;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.problem.limit.Feature;
import dev.evenhand.internal.search.Wholes;
import dev.evenhand.internal.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The valued goods of a share under disjoint categories. Equal goods of one category are one kind, with a count; kinds
 * go from the most valuable, or the dearest. A split is a list of kinds per bundle that may omit goods, but no chore.
 *
 * <p>In the paper's setting spare goods always find room, and a split is as good as an allocation. With minimums, or
 * caps on copies, it only bounds the share until it is {@link #lift}ed. A rung may ignore the caps to refute a target.
 *
 * @param values divided by {@code divisor}, their greatest common one
 * @param caps the most of each kind in one bundle
 * @param limits per block; block 0 has the goods that no limit binds
 */
record Stock(
        int bundles, long[] values, int[] counts, int[] caps, int[] blocks, int[] limits, int[][] goods, long divisor) {
    private static final Scope SCOPE = Scope.of(Scope.Shape.MATROID, Feature.CATEGORIES, Feature.MINIMUMS);

    static boolean suits(Problem problem) {
        return Scope.DISJOINT_CATEGORIES.with(Feature.CHORES).admits(problem)
                || (SCOPE.admits(problem) && disjoint(problem).isPresent());
    }

    /** The binding categories and the rest as blocks, caps aside, if no good is in two. */
    private static Optional<List<Structure.Block>> disjoint(Problem problem) {
        List<Structure.Block> blocks = new ArrayList<>();
        BitSet covered = new BitSet();
        for (Category category : problem.structure().binding()) {
            if (Arrays.stream(category.goods()).anyMatch(covered::get)) {
                return Optional.empty();
            }
            Arrays.stream(category.goods()).forEach(covered::set);
            blocks.add(new Structure.Block(copiesOf(problem, Arrays.stream(category.goods())), category.max()[0]));
        }
        int[] free = copiesOf(problem, IntStream.range(0, problem.goodCount()).filter(good -> !covered.get(good)));
        blocks.add(new Structure.Block(free, free.length));
        return Optional.of(blocks);
    }

    private static int[] copiesOf(Problem problem, IntStream goods) {
        IntArrayList units = new IntArrayList();
        goods.forEach(good -> {
            for (int copy = problem.supply(good); copy > 0; copy--) {
                units.add(good);
            }
        });
        return units.toArray();
    }

    /**
     * Of a block, only the best copies that all bundles have room for are needed. Under caps a few more are: the others
     * in a bundle may keep out all copies of as many goods.
     */
    static Stock of(Problem problem) {
        long[] row = problem.row(0);
        int n = problem.agentCount();
        boolean isExact = problem.structure().blocks().isPresent();
        long mostCopies = isExact
                ? 0
                : IntStream.range(0, row.length).map(problem::supply).max().orElse(0);
        IntArrayList limits = IntArrayList.from(Integer.MAX_VALUE);
        IntArrayList units = new IntArrayList();
        int[] blockOf = new int[row.length];
        for (Structure.Block block : problem.structure()
                .blocks()
                .or(() -> disjoint(SCOPE.require(problem)))
                .orElseThrow()) {
            int[] useful = Arrays.stream(Order.bySize(row, block.units()))
                    .filter(good -> row[good] != 0)
                    .limit((long) n * block.limit() + Math.max(0, block.limit() - 1) * mostCopies)
                    .toArray();
            if (useful.length > block.limit()) {
                Arrays.stream(useful).forEach(good -> blockOf[good] = limits.size());
                limits.add(block.limit());
            }
            units.add(useful);
        }
        int[] sorted = IndirectSort.mergesort(
                units.toArray(),
                (a, b) -> row[a] != row[b]
                        ? Long.compare(Math.abs(row[b]), Math.abs(row[a]))
                        : Integer.compare(blockOf[a], blockOf[b]));
        List<int[]> kinds = new ArrayList<>();
        long common = 0;
        for (int from = 0, to = 0; from < sorted.length; from = to) {
            while (to < sorted.length
                    && row[sorted[to]] == row[sorted[from]]
                    && blockOf[sorted[to]] == blockOf[sorted[from]]) {
                to++;
            }
            kinds.add(Arrays.copyOfRange(sorted, from, to));
            common = Wholes.gcd(common, Math.abs(row[sorted[from]]));
        }
        long divisor = Math.max(1, common);
        return new Stock(
                n,
                kinds.stream().mapToLong(kind -> row[kind[0]] / divisor).toArray(),
                kinds.stream().mapToInt(kind -> kind.length).toArray(),
                kinds.stream()
                        .mapToInt(kind -> isExact
                                ? kind.length
                                : Arrays.stream(kind)
                                        .distinct()
                                        .map(problem::cap)
                                        .sum())
                        .toArray(),
                kinds.stream().mapToInt(kind -> blockOf[kind[0]]).toArray(),
                limits.toArray(),
                kinds.toArray(int[][]::new),
                divisor);
    }

    /** The most goods of a block that so many bundles hold. */
    long room(int block, int bundleCount) {
        return (long) bundleCount * limits[block];
    }

    /** Their values and targets are negative. */
    boolean hasChores() {
        return values.length > 0 && values[0] < 0;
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
        return new Stock(fewerBundles, values, fewerCounts, caps, blocks, limits, goods, divisor);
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
            sum += counts[kind] * (hasChores() ? values[kind] : Math.min(target, values[kind]));
        }
        return sum - bundles * target;
    }

    boolean keepsCaps(int[] bundle) {
        for (int k = 0; k < bundle.length; k++) {
            int held = 0;
            for (int other = 0;
                    caps[bundle[k]] < Math.min(bundle.length, counts[bundle[k]]) && other < bundle.length;
                    other++) {
                held += bundle[other] == bundle[k] ? 1 : 0;
            }
            if (held > caps[bundle[k]]) {
                return false;
            }
        }
        return true;
    }

    boolean keepsCaps(int[][] split) {
        return Arrays.stream(split).allMatch(this::keepsCaps);
    }

    /** An allocation in which, with luck, no bundle is worth less. It may be infeasible. */
    Optional<Allocation> lift(Problem problem, int[][] split, Clock clock) {
        if (problem.structure().blocks().isPresent()) {
            return Optional.of(toAllocation(problem, split));
        }
        Division division = new Division(problem, clock);
        int[][] distinct = Arrays.stream(goods)
                .map(kind -> Arrays.stream(kind).distinct().toArray())
                .toArray(int[][]::new);
        for (int b = 0; b < bundles; b++) {
            for (int kind : split[b]) {
                int chosen = -1;
                for (int good : distinct[kind]) {
                    boolean isFuller = division.unplaced(good) > (chosen < 0 ? 0 : division.unplaced(chosen));
                    chosen = isFuller && division.bundle(b).canAdd(good) ? good : chosen;
                }
                if (chosen >= 0) {
                    division.give(b, chosen);
                }
            }
        }
        return MatroidPartition.complete(division, clock);
    }

    /** In the paper's setting. */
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
