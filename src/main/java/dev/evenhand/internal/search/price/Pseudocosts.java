package dev.evenhand.internal.search.price;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How far the bound has fallen, for each unit of a holding that was taken away or added. After Bénichou and others (1971). */
final class Pseudocosts {
    /** In place of an agent, where the good stands for a quota and the holding for the part of its min that it counts. */
    static final int QUOTA = -1;

    /** One answer that settles nothing should not hide that the other settles much. */
    private static final double LEAST_FALL = 0.05;

    private static final class Mean {
        double sum;
        int count;
    }

    private final Map<Long, Mean> byQuestion = new HashMap<>();
    private final Mean[] overall = {new Mean(), new Mean()};

    private static long key(int agent, int good, boolean yes) {
        return ((long) agent << Integer.SIZE | good) << 1 | (yes ? 1 : 0);
    }

    /** The holding was this far from the answer. */
    void learn(int agent, int good, boolean yes, double distance, long fall) {
        for (Mean mean :
                List.of(byQuestion.computeIfAbsent(key(agent, good, yes), key -> new Mean()), overall[yes ? 1 : 0])) {
            mean.sum += (double) fall / distance;
            mean.count++;
        }
    }

    /** How much more than an average question this one is likely to lower both bounds. */
    double promise(int agent, int good, double fraction) {
        return Math.sqrt(Math.max(LEAST_FALL, relative(agent, good, true) * (1 - fraction))
                * Math.max(LEAST_FALL, relative(agent, good, false) * fraction));
    }

    private double relative(int agent, int good, boolean yes) {
        Mean own = byQuestion.get(key(agent, good, yes));
        Mean all = overall[yes ? 1 : 0];
        return own == null || all.sum <= 0 ? 1 : own.sum / own.count / (all.sum / all.count);
    }
}
