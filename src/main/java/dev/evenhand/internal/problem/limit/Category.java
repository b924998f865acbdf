package dev.evenhand.internal.problem.limit;

import java.util.Arrays;

/** A set of goods, in order, of which agent i's bundle holds from {@code min[i]} to {@code max[i]}. */
public record Category(String name, int[] goods, int[] min, int[] max) implements Measure {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    public boolean contains(int good) {
        return Arrays.binarySearch(goods, good) >= 0;
    }

    Category between(int[] otherMin, int[] otherMax) {
        return new Category(name, goods, otherMin, otherMax);
    }

    public boolean hasMin() {
        return Arrays.stream(min).anyMatch(least -> least > 0);
    }

    public boolean isShared() {
        for (int agent = 1; agent < max.length; agent++) {
            if (min[agent] != min[0] || max[agent] != max[0]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public long size(int good) {
        return 1;
    }

    @Override
    public long least(int agent) {
        return min[agent];
    }

    @Override
    public long most(int agent) {
        return max[agent];
    }
}
