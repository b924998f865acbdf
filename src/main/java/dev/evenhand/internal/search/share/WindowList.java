package dev.evenhand.internal.search.share;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Decides whether every bundle can reach a target, unless its steps or its memory run out.
 *
 * <p>It takes a {@link Stock} of up to 64 goods, or of no fewer chores than bundles, and about 2^(m/2) time and memory to list the bundles whose value
 * lies just above the target, among which an {@link ExactCover} chooses. It meets in the middle, after Horowitz and
 * Sahni (1974).
 */
final class WindowList {
    private static final int MOST_BUNDLES = 1_000_000;

    private final Stock stock;
    private final int[] units;
    private final long[] blockMasks;
    private final SubsetSums left = new SubsetSums();
    private final SubsetSums right = new SubsetSums();

    private WindowList(Stock stock) {
        this.stock = stock;
        units = stock.units();
        blockMasks = new long[stock.limits().length];
        for (int unit = 0; unit < units.length; unit++) {
            blockMasks[stock.blocks()[units[unit]]] |= 1L << unit;
        }
    }

    /** Serves every target from {@code lowest} to {@code highest}. Empty if the halves are too long. */
    static Optional<WindowList> of(Stock stock, long lowest, long highest, Clock clock) {
        WindowList list = new WindowList(stock);
        long widest = stock.hasChores()
                ? -lowest
                : Math.min(
                        highest + stock.slack(highest) + stock.bundles() * (highest - lowest),
                        highest - 1 + stock.values()[0]);
        // Whole blocks in one half let their limits cut it down the most.
        int[] byBlock = IndirectSort.mergesort(
                0,
                list.units.length,
                (a, b) -> Integer.compare(stock.blocks()[list.units[a]], stock.blocks()[list.units[b]]));
        for (int low = 0, high = byBlock.length - 1; low <= high; ) {
            boolean toLeft = list.left.size <= list.right.size;
            int unit = toLeft ? byBlock[low++] : byBlock[high--];
            int block = stock.blocks()[list.units[unit]];
            SubsetSums half = toLeft ? list.left : list.right;
            long value = Math.abs(stock.values()[list.units[unit]]);
            // A good that reaches every target alone is listed by itself.
            if (!clock.spend(half.size)
                    || ((stock.hasChores() || value < highest)
                            && !half.extend(
                                    unit,
                                    value,
                                    list.blockMasks[block],
                                    stock.limits()[block],
                                    Math.max(widest, value)))) {
                return Optional.empty();
            }
        }
        return Optional.of(list);
    }

    Decision decide(long target, Clock clock) {
        long slack = stock.slack(target);
        boolean chores = stock.hasChores();
        // What it wastes to leave a unit out, which for a chore is more than there is.
        long[] values = Arrays.stream(units)
                .mapToLong(kind -> chores ? slack + 1 : Math.min(target, stock.values()[kind]))
                .toArray();
        long least = chores ? Math.max(1, -target - slack) : target;
        long most = chores ? -target : target + slack;
        LongArrayList masks = new LongArrayList();
        LongArrayList wastes = new LongArrayList();
        long large = 0;
        for (int unit = 0; unit < units.length && !chores && values[unit] == target; unit++) {
            large |= 1L << unit;
            masks.add(1L << unit);
            wastes.add(0);
        }
        int start = right.size;
        clock.spend((left.size + right.size) / 4);
        for (int l = 0; l < left.size && left.sums[l] <= most; l++) {
            while (start > 0 && left.sums[l] + right.sums[start - 1] >= least) {
                start--;
            }
            for (int r = start; r < right.size && left.sums[l] + right.sums[r] <= most; r++) {
                long mask = left.masks[l] | right.masks[r];
                long waste = (chores ? -1 : 1) * (left.sums[l] + right.sums[r]) - target;
                if (!clock.spend(1) || masks.size() > MOST_BUNDLES) {
                    return Decision.UNKNOWN;
                }
                if ((mask & large) == 0 && waste < values[last(mask)] && leavesRoom(mask, slack - waste, values)) {
                    masks.add(mask);
                    wastes.add(waste);
                }
            }
        }
        ExactCover cover = new ExactCover(values, masks.toArray(), wastes.toArray(), stock.bundles(), clock);
        if (slack >= 0 && cover.solve(slack)) {
            return Decision.yes(Arrays.stream(cover.chosen)
                    .mapToObj(mask -> BitSet.valueOf(new long[] {mask}).stream()
                            .map(unit -> units[unit])
                            .toArray())
                    .toArray(int[][]::new));
        }
        return clock.isLeft() ? Decision.NO : Decision.UNKNOWN;
    }

    private static int last(long mask) {
        return Long.SIZE - 1 - Long.numberOfLeadingZeros(mask);
    }

    /** Whether the bundle obeys the limits, and what the others then have no room for fits in the slack. */
    private boolean leavesRoom(long mask, long slack, long[] values) {
        long lost = 0;
        for (int block = 1; block < blockMasks.length; block++) {
            int limit = stock.limits()[block];
            if (Long.bitCount(mask & blockMasks[block]) > limit) {
                return false;
            }
            long rest = blockMasks[block] & ~mask;
            for (;
                    Long.bitCount(rest) > stock.room(block, stock.bundles() - 1) && lost <= slack;
                    rest &= ~(1L << last(rest))) {
                lost += values[last(rest)];
            }
        }
        return lost <= slack;
    }
}
