package dev.evenhand.internal.search.local;

import java.util.Arrays;

/** Keeps the few best of many. Of those who tie, the first stay. */
final class Leaders {
    private final int[] members;
    private final double[] merits;
    private int size;

    Leaders(int places) {
        members = new int[places];
        merits = new double[places];
    }

    boolean admits(double merit) {
        return size < merits.length || merit > merits[size - 1];
    }

    /** It {@link #admits} the merit. */
    void enter(int member, double merit) {
        int place = Math.min(size, merits.length - 1);
        for (; place > 0 && merits[place - 1] < merit; place--) {
            merits[place] = merits[place - 1];
            members[place] = members[place - 1];
        }
        merits[place] = merit;
        members[place] = member;
        size = Math.min(merits.length, size + 1);
    }

    int[] members() {
        return Arrays.copyOf(members, size);
    }
}
