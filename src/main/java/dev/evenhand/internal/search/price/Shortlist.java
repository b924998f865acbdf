package dev.evenhand.internal.search.price;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The copies that can be in one agent's best bundle. A bundle has room for only so many goods of a kind. So if that
 * many others of the kind are worth as much and cost no more, one of them is always free to take a copy's place.
 */
final class Shortlist {
    /** With room for more, keeping the lowest prices costs more than it saves. */
    private static final int MOST_ROOM = 40;

    /** The goods that the agent may hold, kind by kind, each from the most valuable. */
    private final int[] goods;

    /** Where each kind ends in that list, and how many of it a bundle has room for. */
    private final int[] ends;

    private final int[] rooms;
    private final long[] lowest = new long[MOST_ROOM];

    Shortlist(Shop shop, int agent, int largestSize) {
        Problem problem = shop.problem;
        int[] kind = shop.kind;
        int[] byValue = Order.descending(
                problem.row(agent),
                IntStream.range(0, kind.length)
                        .filter(good -> problem.cap(agent, good) > 0)
                        .toArray());
        long[] keys = Arrays.stream(byValue).mapToLong(good -> -kind[good]).toArray();
        goods = Arrays.stream(Order.descending(keys))
                .map(position -> byValue[position])
                .toArray();
        ends = IntStream.rangeClosed(1, goods.length)
                .filter(end -> end == goods.length || kind[goods[end]] != kind[goods[end - 1]])
                .toArray();
        rooms = Arrays.stream(ends)
                .map(end -> Arrays.stream(problem.categoriesOf(goods[end - 1]))
                        .map(category -> problem.categories().get(category).max()[agent])
                        .reduce(largestSize, Math::min))
                .toArray();
    }

    /** Lists each open copy that is in some bundle which loses at most the tolerance against the best. */
    void fill(IntArrayList list, int[] least, int[] most, long[] prices, long tolerance) {
        list.elementsCount = 0;
        for (int k = 0, from = 0; k < ends.length; from = ends[k++]) {
            int kept = 0;
            int room = rooms[k];
            for (int position = from; position < ends[k] && room > 0; position++) {
                int good = goods[position];
                if (kept == room && prices[good] - tolerance >= lowest[room - 1]) {
                    continue;
                }
                for (int copy = Math.min(room, most[good] - least[good]); copy > 0; copy--) {
                    list.add(good);
                    kept = room <= MOST_ROOM ? keepIfLow(prices[good], kept, room) : 0;
                }
            }
        }
    }

    private int keepIfLow(long price, int kept, int room) {
        if (kept == room && price >= lowest[room - 1]) {
            return kept;
        }
        int place = Math.min(kept, room - 1);
        for (; place > 0 && lowest[place - 1] > price; place--) {
            lowest[place] = lowest[place - 1];
        }
        lowest[place] = price;
        return Math.min(room, kept + 1);
    }
}
