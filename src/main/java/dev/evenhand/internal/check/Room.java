package dev.evenhand.internal.check;

import com.carrotsearch.hppc.IntIntHashMap;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.matroid.GoodsMatroid;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;

/** The most copies of some goods that one bundle can hold: exact under a matroid, and an upper bound otherwise. */
final class Room {
    private Room() {}

    static long of(Problem problem, int agent, int[] goods, Clock clock) {
        clock.abortIfLate();
        int[] allowed = Arrays.stream(goods)
                .filter(good -> problem.cap(agent, good) > 0)
                .toArray();
        long room = underNested(problem, agent, allowed);
        if (!problem.structure().isMatroid()) {
            long all = 0;
            long[] within = new long[problem.categories().size()];
            for (int good : allowed) {
                all += problem.cap(good);
                for (int category : problem.categoriesOf(good)) {
                    within[category] += problem.cap(good);
                }
            }
            for (int c = 0; c < within.length; c++) {
                room = Math.min(room, problem.categories().get(c).max()[agent] + all - within[c]);
            }
        }
        GoodsMatroid matroid = problem.matroid();
        if (matroid != null) {
            int[] others = Arrays.stream(allowed)
                    .filter(good -> !matroid.mentions(good))
                    .toArray();
            room = Math.min(
                    room, matroid.rank(matroid.mentioned(allowed), clock) + underNested(problem, agent, others));
        }
        return room;
    }

    private static long underNested(Problem problem, int agent, int[] goods) {
        IntIntHashMap held = new IntIntHashMap();
        long room = 0;
        for (int good : goods) {
            int count = problem.cap(good);
            for (int c : problem.categoriesOf(good)) {
                if (problem.structure().isNested(c)) {
                    count = Math.min(count, problem.categories().get(c).max()[agent] - held.get(c));
                }
            }
            for (int c : problem.categoriesOf(good)) {
                held.addTo(c, count);
            }
            room += count;
        }
        return room;
    }
}
