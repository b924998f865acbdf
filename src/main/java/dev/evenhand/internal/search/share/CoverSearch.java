package dev.evenhand.internal.search.share;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether every bundle can reach a target, unless its steps run out.
 *
 * <p>It takes a {@link Stock}, and exponential time at worst. Each bundle is the best good that is left, completed to
 * a value between the target and the target plus the slack, and remainders that failed are remembered. This is the bin
 * completion of Korf, "A New Algorithm for Optimal Bin Packing" (2002), turned to covering. Chores go to {@link PackSearch}.
 */
final class CoverSearch {

    private static final int MOST_UNITS = 5_000;

    private final Stock stock;
    private final long target;
    private final Clock clock;
    private final long[] values;
    private final int[] left;
    private final int[][] split;
    private final DeadEnds dead;
    private final IntArrayList chosen = new IntArrayList();
    /** Its shortcuts are sound only without the caps, so with them it may list and find, and never refute. */
    private boolean keepsCaps;

    private @Nullable List<int[]> listed;
    private int mostListed;

    private CoverSearch(Stock stock, long target, Clock clock) {
        this.stock = stock;
        this.target = target;
        this.clock = clock;
        values = Arrays.stream(stock.values())
                .map(value -> Math.min(value, target))
                .toArray();
        left = stock.counts().clone();
        split = new int[stock.bundles()][];
        dead = new DeadEnds(stock);
    }

    static Decision decide(Stock stock, long target, Clock clock) {
        if (Arrays.stream(stock.counts()).sum() > MOST_UNITS) {
            return Decision.UNKNOWN;
        }
        if (stock.hasChores()) {
            return PackSearch.decide(stock, target, clock);
        }
        CoverSearch search = new CoverSearch(stock, target, clock);
        if (!search.cover(stock.bundles())) {
            return clock.isLeft() ? Decision.NO : Decision.UNKNOWN;
        }
        search.keepsCaps = true;
        return stock.keepsCaps(search.split) || search.cover(stock.bundles())
                ? Decision.yes(search.split)
                : Decision.UNKNOWN;
    }

    /** Every bundle that reaches the target with nothing to spare and that a solution could use, unless too many do. */
    static Optional<List<int[]>> list(Stock stock, long target, int most, Clock clock) {
        // The search recurses once for each good of a bundle.
        if (Arrays.stream(stock.counts()).sum() > MOST_UNITS
                && target / stock.values()[stock.kinds() - 1] > MOST_UNITS) {
            return Optional.empty();
        }
        if (stock.hasChores()) {
            return PackSearch.list(stock, target, most, clock);
        }
        CoverSearch search = new CoverSearch(stock, target, clock);
        List<int[]> listed = new ArrayList<>();
        search.keepsCaps = true;
        search.listed = listed;
        search.mostListed = most;
        Level level = search.new Level(stock.bundles());
        level.mostWaste = level.slack;
        return level.extend(0, 0, level.owed) || !clock.isLeft() ? Optional.empty() : Optional.of(listed);
    }

    private boolean cover(int bundles) {
        if (bundles == 0) {
            return true;
        }
        long key = dead.keyOf(left);
        if (!clock.spend(10 + left.length / 2) || dead.has(bundles, key)) {
            return false;
        }
        Level level = new Level(bundles);
        if (level.slack < 0) {
            return false;
        }
        // Bundles that waste no more than their part of the slack go first.
        level.mostWaste = bundles == 1 ? level.slack : level.slack / bundles;
        boolean covered = level.take(level.first, 0, level.owed);
        if (!covered && level.mostWaste < level.slack) {
            level.leastWaste = level.mostWaste + 1;
            level.mostWaste = level.slack;
            covered = level.take(level.first, 0, level.owed);
        }
        if (!covered) {
            dead.add(bundles, key);
        }
        return covered;
    }

    /** The making of one bundle. */
    private final class Level {
        final int bundles;
        final int start = chosen.size();
        final int[] held = new int[stock.limits().length];
        /** Per block, the goods that the other bundles have no room for, and the least that each costs. */
        final int[] due = new int[held.length];

        final long[] cheapest = new long[held.length];
        final long[] suffix = new long[left.length + 1];
        long slack;
        long owed;
        long leastWaste;
        long mostWaste;
        int first = -1;

        Level(int bundles) {
            this.bundles = bundles;
            slack = -bundles * target;
            for (int kind = 0; kind < left.length; kind++) {
                int block = stock.blocks()[kind];
                int usable = (int) Math.min(left[kind], stock.room(block, bundles) - due[block]);
                if (usable > 0) {
                    first = first < 0 ? kind : first;
                    due[block] += usable;
                    slack += usable * values[kind];
                }
                // Even a good that is not usable counts here, so that the waste never falls as a bundle grows.
                cheapest[block] = left[kind] > 0 ? values[kind] : cheapest[block];
            }
            for (int block = 0; block < due.length; block++) {
                due[block] = (int) Math.max(0, due[block] - stock.room(block, bundles - 1));
                owed += due[block] * cheapest[block];
            }
            for (int kind = left.length - 1; kind >= 0; kind--) {
                suffix[kind] = suffix[kind + 1] + left[kind] * values[kind];
            }
        }

        boolean take(int kind, long before, long owedBefore) {
            int block = stock.blocks()[kind];
            long sum = before + values[kind];
            long stillOwed = owedBefore - (held[block] < due[block] ? cheapest[block] : 0);
            long waste = sum + stillOwed - target;
            if (waste > mostWaste || (sum >= target && waste < leastWaste)) {
                return false;
            }
            left[kind]--;
            held[block]++;
            chosen.add(kind);
            boolean done = sum >= target ? finish() : extend(kind, sum, stillOwed);
            chosen.elementsCount--;
            held[block]--;
            left[kind]++;
            return done;
        }

        private boolean finish() {
            split[bundles - 1] = Arrays.copyOfRange(chosen.buffer, start, chosen.size());
            if (listed == null) {
                return cover(bundles - 1);
            }
            listed.add(split[bundles - 1]);
            clock.spend(split[bundles - 1].length);
            return listed.size() > mostListed;
        }

        boolean extend(int from, long sum, long stillOwed) {
            long lack = target - sum;
            int small = firstBelow(from, lack);
            // Of the goods that finish the bundle, the least of each block serves as well as any.
            long blocksTried = 0;
            for (int kind = small - 1; kind >= from && values[kind] - lack <= mostWaste; kind--) {
                int block = stock.blocks()[kind];
                if (isOpen(kind) && (listed != null || block >= Long.SIZE || (blocksTried >> block & 1) == 0)) {
                    blocksTried |= block < Long.SIZE ? 1L << block : 0;
                    if (take(kind, sum, stillOwed)) {
                        return true;
                    }
                }
            }
            long room = 0;
            for (int block = 0; block < held.length; block++) {
                room += block == 0 && cheapest[0] == 0 ? 0 : stock.limits()[block] - held[block];
            }
            for (int kind = small;
                    kind < left.length
                            && suffix[kind] >= lack
                            && values[kind] * (double) room >= lack * 0.999
                            && clock.spend(2);
                    kind++) {
                if (isOpen(kind) && take(kind, sum, stillOwed)) {
                    return true;
                }
            }
            return false;
        }

        private boolean isOpen(int kind) {
            return left[kind] > 0
                    && held[stock.blocks()[kind]] < stock.limits()[stock.blocks()[kind]]
                    && !(keepsCaps && isCapped(kind));
        }

        /** Goods are chosen in order, so those of this kind are the last. */
        private boolean isCapped(int kind) {
            int position = chosen.size() - stock.caps()[kind];
            return position >= start && chosen.get(position) == kind;
        }

        private int firstBelow(int from, long value) {
            int low = from;
            int high = values.length;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (values[middle] < value) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return low;
        }
    }
}
