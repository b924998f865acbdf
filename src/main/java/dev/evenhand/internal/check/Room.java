package dev.evenhand.internal.check;

import dev.evenhand.internal.matroid.GoodsMatroid;
import dev.evenhand.internal.problem.Category;
import dev.evenhand.internal.problem.Problem;
import java.util.Arrays;
import java.util.IdentityHashMap;

/** The most copies of some goods that one bundle can hold: exact under a matroid, and an upper bound otherwise. */
public final class Room {
    private Room() {}

    public static long of(Problem problem, int agent, int[] goods) {
        int[] allowed = Arrays.stream(goods)
                .filter(good -> problem.cap(agent, good) > 0)
                .toArray();
        long room = underNested(problem, agent, allowed);
        if (!problem.structure().isMatroid()) {
            for (Category category : problem.structure().binding()) {
                room = Math.min(
                        room,
                        (long) category.max()[agent]
                                + Arrays.stream(allowed)
                                        .filter(good -> !category.contains(good))
                                        .mapToLong(problem::cap)
                                        .sum());
            }
        }
        GoodsMatroid matroid = problem.matroid();
        if (matroid != null) {
            int[] others = Arrays.stream(allowed)
                    .filter(good -> !matroid.mentions(good))
                    .toArray();
            room = Math.min(room, matroid.rank(matroid.mentioned(allowed)) + underNested(problem, agent, others));
        }
        return room;
    }

    private static long underNested(Problem problem, int agent, int[] goods) {
        IdentityHashMap<Category, Long> left = new IdentityHashMap<>();
        problem.structure().nested().forEach(category -> left.put(category, (long) category.max()[agent]));
        long room = 0;
        for (int good : goods) {
            long count = problem.cap(good);
            for (int c : problem.categoriesOf(good)) {
                count = Math.min(count, left.getOrDefault(problem.categories().get(c), count));
            }
            long taken = count;
            for (int c : problem.categoriesOf(good)) {
                left.computeIfPresent(problem.categories().get(c), (category, free) -> free - taken);
            }
            room += taken;
        }
        return room;
    }
}
