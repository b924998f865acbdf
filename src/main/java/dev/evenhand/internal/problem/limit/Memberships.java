package dev.evenhand.internal.problem.limit;

import java.util.Arrays;
import java.util.List;

/** Turns lists of members round. */
public final class Memberships {
    private static final int[] NONE = {};

    private Memberships() {}

    /** For each of so many members, the places of the lists that it is in, in order. */
    public static int[][] invert(List<int[]> lists, int members) {
        int[] counts = new int[members];
        for (int[] list : lists) {
            for (int member : list) {
                counts[member]++;
            }
        }
        int[][] inverse = new int[members][];
        Arrays.setAll(inverse, member -> counts[member] == 0 ? NONE : new int[counts[member]]);
        for (int place = lists.size() - 1; place >= 0; place--) {
            for (int member : lists.get(place)) {
                inverse[member][--counts[member]] = place;
            }
        }
        return inverse;
    }
}
