package dev.evenhand.internal.problem;

import com.carrotsearch.hppc.sorting.IndirectSort;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Sorts indices by their keys without boxing. Equal keys stay in order of index. */
public final class Order {
    private Order() {}

    /** All positions of the keys, largest key first. */
    public static int[] descending(long[] keys) {
        int[] all = new int[keys.length];
        Arrays.setAll(all, k -> k);
        return descending(keys, all);
    }

    /** The items, largest {@code keys[item]} first. */
    public static int[] descending(long[] keys, int[] items) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(keys.length);
        long[] packed = new long[items.length];
        for (int k = 0; k < items.length; k++) {
            long key = -keys[items[k]];
            if (key << bits >> bits != key) {
                return IndirectSort.mergesort(
                        items.clone(),
                        (a, b) -> keys[a] == keys[b] ? Integer.compare(a, b) : Long.compare(keys[b], keys[a]));
            }
            packed[k] = key << bits | items[k];
        }
        Arrays.sort(packed);
        int[] sorted = new int[items.length];
        for (int k = 0; k < sorted.length; k++) {
            sorted[k] = (int) (packed[k] & ((1L << bits) - 1));
        }
        return sorted;
    }

    public static void shuffle(int[] items, SplittableRandom random) {
        for (int k = items.length - 1; k > 0; k--) {
            int other = random.nextInt(k + 1);
            int item = items[other];
            items[other] = items[k];
            items[k] = item;
        }
    }

    /** The items, from the largest value or cost. */
    public static int[] bySize(long[] values, int[] items) {
        return descending(
                Arrays.stream(items).anyMatch(item -> values[item] < 0)
                        ? Arrays.stream(values).map(Math::abs).toArray()
                        : values,
                items);
    }
}
