package dev.evenhand.internal.search.share;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether all chores fit in bundles that each cost no more than a capacity, unless its steps run out.
 *
 * <p>It takes a {@link Stock} of chores, and exponential time at worst. Each bundle is the dearest chore that is left,
 * completed until nothing more fits, with no more room wasted than there is to spare. This is the bin completion of
 * Korf, "A New Algorithm for Optimal Bin Packing" (2002).
 */
final class PackSearch {
    private final Stock stock;
    private final long capacity;
    private final Clock clock;
    private final long[] costs;
    private final int[] left;
    private final int[][] split;
    private final DeadEnds dead;
    private final IntArrayList chosen = new IntArrayList();
    private @Nullable List<int[]> listed;
    private int mostListed;

    private PackSearch(Stock stock, long target, Clock clock) {
        this.stock = stock;
        this.clock = clock;
        capacity = -target;
        costs = Arrays.stream(stock.values()).map(value -> -value).toArray();
        left = stock.counts().clone();
        split = new int[stock.bundles()][0];
        dead = new DeadEnds(stock);
    }

    static Decision decide(Stock stock, long target, Clock clock) {
        PackSearch search = new PackSearch(stock, target, clock);
        return search.pack(stock.bundles())
                ? Decision.yes(search.split)
                : clock.isLeft() ? Decision.NO : Decision.UNKNOWN;
    }

    /** Every bundle with some chore that a solution could use, unless there are too many. */
    static Optional<List<int[]>> list(Stock stock, long target, int most, Clock clock) {
        PackSearch search = new PackSearch(stock, target, clock);
        List<int[]> listed = new ArrayList<>();
        search.listed = listed;
        search.mostListed = most;
        Level level = search.new Level(stock.bundles());
        level.mostWaste = level.slack;
        return level.extend(0, search.capacity, level.owed) || !clock.isLeft() ? Optional.empty() : Optional.of(listed);
    }

    private boolean pack(int bundles) {
        Level level = new Level(bundles);
        if (level.first < 0) {
            Arrays.fill(split, 0, bundles, new int[0]);
            return true;
        }
        long key = dead.keyOf(left);
        if (!clock.spend(10 + left.length / 2) || level.slack < 0 || dead.has(bundles, key)) {
            return false;
        }
        // Bundles that waste no more than their part of the slack go first.
        level.mostWaste = level.slack / bundles;
        boolean packed = level.take(level.first, capacity, level.owed);
        if (!packed && level.mostWaste < level.slack) {
            level.leastWaste = level.mostWaste + 1;
            level.mostWaste = level.slack;
            packed = level.take(level.first, capacity, level.owed);
        }
        if (!packed) {
            dead.add(bundles, key);
        }
        return packed;
    }

    /** The making of one bundle. */
    private final class Level {
        final int bundles;
        final int start = chosen.size();
        final int[] held = new int[stock.limits().length];

        /** Per block, the chores that the other bundles have no room for, the least that each costs, and its last kind. */
        final int[] due = new int[held.length];

        final long[] cheapest = new long[held.length];
        final int[] lastKind = new int[held.length];
        final long[] suffix = new long[left.length + 1];
        final long slack;
        long owed;
        long leastWaste;
        long mostWaste;
        int first = -1;

        Level(int bundles) {
            this.bundles = bundles;
            for (int kind = left.length - 1; kind >= 0; kind--) {
                int block = stock.blocks()[kind];
                suffix[kind] = suffix[kind + 1] + left[kind] * costs[kind];
                first = left[kind] > 0 ? kind : first;
                if (due[block] == 0 && left[kind] > 0) {
                    cheapest[block] = costs[kind];
                    lastKind[block] = kind;
                }
                due[block] += left[kind];
            }
            slack = bundles * capacity - suffix[0];
            for (int block = 0; block < due.length; block++) {
                due[block] = (int) Math.max(0, due[block] - stock.room(block, Math.max(0, bundles - 1)));
                owed += due[block] * cheapest[block];
            }
        }

        boolean take(int kind, long room, long owedBefore) {
            int block = stock.blocks()[kind];
            long stillOwed = owedBefore - (held[block] < due[block] ? cheapest[block] : 0);
            if (costs[kind] + stillOwed > room || room - costs[kind] < leastWaste) {
                return false;
            }
            left[kind]--;
            held[block]++;
            chosen.add(kind);
            boolean done =
                    extend(kind, room - costs[kind], stillOwed) || (stillOwed == 0 && finish(room - costs[kind]));
            chosen.elementsCount--;
            held[block]--;
            left[kind]++;
            return done;
        }

        boolean extend(int from, long room, long stillOwed) {
            long lack = room - mostWaste;
            long places = 0;
            int last = left.length - 1;
            for (int block = 0; block < held.length; block++) {
                places += cheapest[block] == 0 ? 0 : stock.limits()[block] - held[block];
                last = held[block] < due[block] ? Math.min(last, lastKind[block]) : last;
            }
            for (int kind = from;
                    kind <= last
                            && suffix[kind] >= lack
                            && costs[kind] * (double) places >= lack * 0.999
                            && clock.spend(1);
                    kind++) {
                if (isOpen(kind) && take(kind, room, stillOwed)) {
                    return true;
                }
            }
            return false;
        }

        private boolean finish(long waste) {
            if (waste > mostWaste || (listed == null && hasRoomForMore(waste))) {
                return false;
            }
            split[bundles - 1] = Arrays.copyOfRange(chosen.buffer, start, chosen.size());
            if (listed == null) {
                return pack(bundles - 1);
            }
            listed.add(split[bundles - 1]);
            clock.spend(split[bundles - 1].length);
            return listed.size() > mostListed;
        }

        /** A chore that still fits may as well be here as in another bundle. */
        private boolean hasRoomForMore(long room) {
            for (int kind = left.length - 1; kind >= 0 && costs[kind] <= room; kind--) {
                if (isOpen(kind)) {
                    return true;
                }
            }
            return false;
        }

        private boolean isOpen(int kind) {
            return left[kind] > 0 && held[stock.blocks()[kind]] < stock.limits()[stock.blocks()[kind]];
        }
    }
}
