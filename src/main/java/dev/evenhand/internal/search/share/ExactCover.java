package dev.evenhand.internal.search.share;

import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;

/**
 * Chooses disjoint bundles so that their waste, and the goods left out, stay within the slack, or shows that none do.
 *
 * <p>It takes a list of bundles as masks, and exponential time at worst. It branches on the good with the fewest
 * options, as Knuth's Algorithm X does.
 */
final class ExactCover {
    final long[] chosen;

    private final long[] values;
    private final Clock clock;
    /** The candidates of every level of the search, one level after another, each from the least waste. */
    private long[] masks;

    private long[] wastes;
    private final int[] options = new int[Long.SIZE];

    ExactCover(long[] values, long[] bundles, long[] bundleWastes, int count, Clock clock) {
        this.values = values;
        this.clock = clock;
        chosen = new long[count];
        int[] order = Order.descending(
                Arrays.stream(bundleWastes).map(waste -> -waste).toArray());
        masks = Arrays.stream(order).mapToLong(k -> bundles[k]).toArray();
        wastes = Arrays.stream(order).mapToLong(k -> bundleWastes[k]).toArray();
        clock.spend(10L * order.length);
    }

    boolean solve(long slack) {
        return cover(chosen.length, -1L >>> (Long.SIZE - values.length), slack, 0, masks.length);
    }

    private boolean cover(int count, long free, long slack, int from, int to) {
        if (count == 0) {
            return true;
        }
        if (to - from < count || !clock.spend(8 + (to - from))) {
            return false;
        }
        int unit = scarcest(free, slack, from, to);
        if (unit < 0) {
            return false;
        }
        for (int k = from; k < to; k++) {
            if ((masks[k] >> unit & 1) == 1) {
                chosen[count - 1] = masks[k];
                if (descend(count - 1, free, masks[k], slack - wastes[k], from, to)) {
                    return true;
                }
            }
        }
        return values[unit] <= slack && descend(count, free, 1L << unit, slack - values[unit], from, to);
    }

    private boolean descend(int count, long free, long taken, long slack, int from, int to) {
        if (masks.length < 2 * to - from) {
            masks = Arrays.copyOf(masks, 2 * to);
            wastes = Arrays.copyOf(wastes, 2 * to);
        }
        int end = to;
        long covered = taken;
        int k = from;
        for (; k < to && wastes[k] <= slack; k++) {
            if ((masks[k] & taken) == 0) {
                covered |= masks[k];
                masks[end] = masks[k];
                wastes[end++] = wastes[k];
            }
        }
        long stranded = free & ~covered;
        long rest = slack;
        for (long bits = stranded; bits != 0 && rest >= 0; bits &= bits - 1) {
            rest -= values[Long.numberOfTrailingZeros(bits)];
        }
        return clock.spend(2 + (k - from) / 6) && rest >= 0 && cover(count, free & ~taken & ~stranded, rest, to, end);
    }

    /** The free good with the fewest options, or -1 if some good alone costs more than the slack. */
    private int scarcest(long free, long slack, int from, int to) {
        Arrays.fill(options, 0);
        for (int k = from; k < to; k++) {
            for (long bits = masks[k]; bits != 0; bits &= bits - 1) {
                options[Long.numberOfTrailingZeros(bits)]++;
            }
        }
        int scarcest = -1;
        long fewest = Long.MAX_VALUE;
        for (long bits = free; bits != 0; bits &= bits - 1) {
            int unit = Long.numberOfTrailingZeros(bits);
            // Leaving a good out prunes nothing, so goods that must be used go first.
            long choices = options[unit] + (values[unit] <= slack ? 1L << 32 : 0);
            if (choices < fewest) {
                fewest = choices;
                scarcest = unit;
            }
        }
        return fewest == 0 ? -1 : scarcest;
    }
}
