package dev.evenhand.internal.search.flow;

import java.util.Comparator;
import java.util.PriorityQueue;

/** Keeps the few best of many. Ties go by lot, so that those who are indifferent do not all pick the same. */
final class Podium {
    private record Entry(int member, long merit, int lot) {}

    private static final Comparator<Entry> ORDER =
            Comparator.comparingLong(Entry::merit).thenComparingInt(Entry::lot);

    private final PriorityQueue<Entry> entries = new PriorityQueue<>(ORDER);
    private final int places;
    private long leastMerit = Long.MIN_VALUE;
    private int leastLot;

    Podium(int places) {
        this.places = places;
    }

    void enter(int member, long merit, int lot) {
        if (merit > leastMerit || (merit == leastMerit && lot > leastLot)) {
            entries.add(new Entry(member, merit, lot));
            if (entries.size() > places) {
                Entry beaten = entries.remove();
                leastMerit = beaten.merit;
                leastLot = beaten.lot;
            }
        }
    }

    int[] members() {
        return entries.stream().mapToInt(Entry::member).toArray();
    }
}
