package dev.evenhand.internal.algorithm;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Structure;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;

/**
 * Divides one category so that it is EF1, and nobody envies anyone after them in the order.
 *
 * <p>It takes any order, and O(n |C| log |C|) time. This is Algorithm 2 of Biswas and Barman, with their Proposition 1.
 */
final class GreedyRoundRobin {
    /** For so many turns, looking through what is left is faster than sorting it. */
    private static final int LOOKS_BEFORE_SORTING = 32;

    private final Problem problem;
    private final Clock clock;

    /** The copies of each good that are still to be picked. */
    private final int[] left;

    GreedyRoundRobin(Problem problem, Clock clock) {
        this.problem = problem;
        this.clock = clock;
        left = new int[problem.goodCount()];
    }

    IntArrayList[] divide(Structure.Block category, int[] sigma) {
        IntArrayList goods = new IntArrayList();
        for (int good : category.units()) {
            if (left[good]++ == 0) {
                goods.add(good);
            }
        }
        IntArrayList[] bundles = Allocation.emptyBundles(sigma.length);
        // With leftovers a category may be larger than all bundles together.
        int turns = (int) Math.min(category.units().length, (long) category.limit() * sigma.length);
        Chooser[] choosers = new Chooser[Math.min(turns, sigma.length)];
        Arrays.setAll(choosers, place -> new Chooser(problem.row(sigma[place]), goods));
        for (int turn = 0; turn < turns; turn++) {
            int good = choosers[turn % sigma.length].mostDesired();
            bundles[sigma[turn % sigma.length]].add(good);
            if (--left[good] == 0 && turn < LOOKS_BEFORE_SORTING * sigma.length) {
                goods.removeFirst(good);
            }
        }
        return bundles;
    }

    /** One agent's view of the goods that are left. */
    private final class Chooser {
        private final long[] row;
        private final IntArrayList goods;
        private int[] shortlist = {};
        private int next;
        private int looks;

        Chooser(long[] row, IntArrayList goods) {
            this.row = row;
            this.goods = goods;
        }

        int mostDesired() {
            while (next < shortlist.length && left[shortlist[next]] == 0) {
                next++;
            }
            if (next == shortlist.length) {
                clock.abortIfLate();
                shortlist =
                        looks++ < LOOKS_BEFORE_SORTING ? new int[] {best()} : Order.descending(row, goods.toArray());
                next = 0;
                return mostDesired();
            }
            return shortlist[next];
        }

        private int best() {
            int best = -1;
            long most = -1;

            for (int k = 0; k < goods.size(); k++) {
                int good = goods.buffer[k];
                if (row[good] > most && left[good] > 0) {
                    most = row[good];
                    best = good;
                }
            }
            return best;
        }
    }
}
