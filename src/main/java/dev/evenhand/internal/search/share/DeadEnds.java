package dev.evenhand.internal.search.share;

import com.carrotsearch.hppc.LongHashSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The remainders of a stock that so many bundles were found not to suffice for. */
final class DeadEnds {
    private static final int MOST_REMEMBERED = 1 << 21;

    private final LongHashSet[] dead;

    /** A remainder is a number with one digit per kind. If a long cannot hold that, nothing is remembered. */
    private final long @Nullable [] digits;

    private int remembered;

    DeadEnds(Stock stock) {
        dead = Stream.generate(LongHashSet::new).limit(stock.bundles() + 1L).toArray(LongHashSet[]::new);
        long[] places = new long[stock.kinds()];
        long place = 1;
        for (int kind = 0; kind < places.length && place > 0; kind++) {
            places[kind] = place;
            place = place > Long.MAX_VALUE / (stock.counts()[kind] + 1) ? -1 : place * (stock.counts()[kind] + 1);
        }
        digits = place > 0 ? places : null;
    }

    long keyOf(int[] left) {
        long key = 0;
        for (int kind = 0; digits != null && kind < left.length; kind++) {
            key += digits[kind] * left[kind];
        }
        return key;
    }

    boolean has(int bundles, long key) {
        return dead[bundles].contains(key);
    }

    void add(int bundles, long key) {
        if (digits != null && remembered < MOST_REMEMBERED) {
            remembered++;
            dead[bundles].add(key);
        }
    }
}
