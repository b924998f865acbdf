package dev.evenhand.internal.search.share;

/** The subsets of some numbered units in order of their sums: one half of a meeting in the middle. */
final class SubsetSums {
    private static final int MOST_SUBSETS = 6_000_000;

    long[] sums = {0};
    long[] masks = {0};
    int size = 1;

    /** Doubles the list by one unit, for the subsets that hold fewer than {@code limit} of {@code mates}. */
    boolean extend(int unit, long value, long mates, int limit, long highestSum) {
        int fitting = 0;
        for (int k = 0; k < size && sums[k] + value <= highestSum; k++) {
            fitting += Long.bitCount(masks[k] & mates) < limit ? 1 : 0;
        }
        if (size + fitting > MOST_SUBSETS) {
            return false;
        }
        long[] newSums = new long[size + fitting];
        long[] newMasks = new long[size + fitting];
        int kept = 0;
        int written = 0;
        for (int k = 0; fitting > 0; k++) {
            if (Long.bitCount(masks[k] & mates) < limit) {
                while (kept < size && sums[kept] <= sums[k] + value) {
                    newSums[written] = sums[kept];
                    newMasks[written++] = masks[kept++];
                }
                newSums[written] = sums[k] + value;
                newMasks[written++] = masks[k] | 1L << unit;
                fitting--;
            }
        }
        System.arraycopy(sums, kept, newSums, written, size - kept);
        System.arraycopy(masks, kept, newMasks, written, size - kept);
        sums = newSums;
        masks = newMasks;
        size = newSums.length;
        return true;
    }
}
