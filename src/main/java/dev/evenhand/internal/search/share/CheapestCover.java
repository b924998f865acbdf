package dev.evenhand.internal.search.share;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Finds the cheapest bundles that reach a target at given prices.
 *
 * <p>It takes a {@link Stock} and a small target: the time is goods times limit times target. This is Bellman's
 * dynamic program for the knapsack, with a layer for each count of a category.
 */
final class CheapestCover {
    static final long NONE = Long.MAX_VALUE / 2;

    private static final long MOST_CELLS = 12_000_000;

    private final Stock stock;
    private final int target;
    private final int width;
    /** The goods that one bundle could hold, block after block. */
    private final int[] units;
    /** Per unit: whether it is taken, by how many of its block are held and by sum. */
    private final boolean[][][] taken;
    /** Per block, and by sum, how many of it the cheapest choice holds. */
    private final int[][] heldAtEnd;

    private long[] costs = {};

    private CheapestCover(Stock stock, int target, int width, int[] units) {
        this.stock = stock;
        this.target = target;
        this.width = width;
        this.units = units;
        taken = new boolean[units.length][][];
        Arrays.setAll(taken, unit -> new boolean[layers(stock, stock.blocks()[units[unit]])][width]);
        heldAtEnd = new int[stock.limits().length][width];
    }

    static Optional<CheapestCover> of(Stock stock, long target) {
        // For chores the sums are costs, from the capacity less the slack to the capacity.
        long least = stock.hasChores() ? Math.max(0, -target - stock.slack(target)) : target;
        long width = stock.hasChores()
                ? 1 - target
                : target + 1 + Math.min(stock.slack(target), Math.min(target, stock.values()[0]) - 1);
        IntArrayList units = new IntArrayList();
        double cells = 0;
        for (int kind : IndirectSort.mergesort(
                0, stock.kinds(), (a, b) -> Integer.compare(stock.blocks()[a], stock.blocks()[b]))) {
            int block = stock.blocks()[kind];
            long most = Math.min(
                    Math.min(Math.min(stock.counts()[kind], stock.caps()[kind]), stock.limits()[block]),
                    stock.hasChores() ? target / stock.values()[kind] : (target - 1) / stock.values()[kind] + 1);
            LongStream.range(0, most).forEach(copy -> units.add(kind));
            cells += (double) most * layers(stock, block) * width;
        }
        return cells > MOST_CELLS || width <= least
                ? Optional.empty()
                : Optional.of(new CheapestCover(stock, (int) least, (int) width, units.toArray()));
    }

    private static int layers(Stock stock, int block) {
        return block == 0 ? 1 : stock.limits()[block] + 1;
    }

    /** The lowest price of a bundle that holds no more of a kind than is left, or {@link #NONE}. */
    long solve(long[] prices, int[] left, Clock clock) {
        costs = new long[width];
        Arrays.fill(costs, 1, width, NONE);
        for (int from = 0, to = 0; from < units.length; from = to) {
            int block = stock.blocks()[units[from]];
            long[][] table = new long[layers(stock, block)][width];
            Arrays.stream(table).forEach(layer -> Arrays.fill(layer, NONE));
            table[0] = costs;
            for (int copy = 0; to < units.length && stock.blocks()[units[to]] == block; to++) {
                copy = to > from && units[to] == units[to - 1] ? copy + 1 : 0;
                for (int held = table.length - 1; held >= Math.min(block, 1); held--) {
                    Arrays.fill(taken[to][held], false);
                    if (copy < left[units[to]]) {
                        relax(
                                table[block == 0 ? 0 : held - 1],
                                table[held],
                                taken[to][held],
                                value(to),
                                prices[units[to]]);
                        clock.spend(width / 8);
                    }
                }
            }
            Arrays.fill(heldAtEnd[block], 0);
            for (int held = 1; held < table.length; held++) {
                for (int sum = 0; sum < width; sum++) {
                    if (table[held][sum] < costs[sum]) {
                        costs[sum] = table[held][sum];
                        heldAtEnd[block][sum] = held;
                    }
                }
            }
        }
        return Arrays.stream(costs, target, width).min().orElse(NONE);
    }

    private void relax(long[] source, long[] result, boolean[] took, int value, long price) {
        for (int sum = width - 1; sum >= value; sum--) {
            if (source[sum - value] + price < result[sum]) {
                result[sum] = source[sum - value] + price;
                took[sum] = true;
            }
        }
    }

    private int value(int unit) {
        long value = stock.values()[units[unit]];
        return (int) (value < 0 ? -value : Math.min(target, value));
    }

    /** After {@link #solve}: the cheapest bundle of each of the lowest sums that has one below this price. */
    List<int[]> below(long price, int most) {
        long[] keys = Arrays.stream(costs).map(cost -> -cost).toArray();
        int[] sums = Order.descending(
                keys,
                IntStream.range(target, width).filter(sum -> costs[sum] < price).toArray());
        return Arrays.stream(sums).limit(most).mapToObj(this::bundleWith).toList();
    }

    private int[] bundleWith(int total) {
        IntArrayList bundle = new IntArrayList();
        int sum = total;
        int held = 0;
        for (int unit = units.length - 1; unit >= 0; unit--) {
            int block = stock.blocks()[units[unit]];
            if (unit == units.length - 1 || block != stock.blocks()[units[unit + 1]]) {
                held = heldAtEnd[block][sum];
            }
            if (taken[unit][held][sum]) {
                bundle.add(units[unit]);
                sum -= value(unit);
                held -= block == 0 ? 0 : 1;
            }
        }
        return bundle.toArray();
    }
}
