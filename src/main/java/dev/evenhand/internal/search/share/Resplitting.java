package dev.evenhand.internal.search.share;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds a good split, and proves nothing.
 *
 * <p>It takes a {@link Stock}. After a greedy start, two bundles at a time are divided anew, in 2^(k/2) steps for k
 * goods that move. The start is the longest-first rule of Graham (1969).
 */
final class Resplitting {
    /** Each half of so many goods has 131,072 subsets. */
    private static final int MOST_MOVABLE = 34;

    private static final long MOST_SCANNED_TO_START = 20_000_000;

    private final Stock stock;
    private final SplittableRandom random;
    private final int[][] split;
    private final long[] sums;
    private final int[] excess;
    private final boolean hasCaps;
    private int[][] best;
    private long bestWorst;

    Resplitting(Stock stock, SplittableRandom random) {
        this.stock = stock;
        this.random = random;
        hasCaps = IntStream.range(0, stock.kinds()).anyMatch(kind -> stock.caps()[kind] < stock.counts()[kind]);
        sums = new long[stock.bundles()];
        excess = new int[stock.limits().length];
        IntArrayList[] bundles = Allocation.emptyBundles(sums.length);
        int[] units = stock.units();
        if ((long) units.length * sums.length <= MOST_SCANNED_TO_START) {
            dealByValue(units, bundles);
        } else {
            dealByBlock(units, bundles);
        }
        split = Arrays.stream(bundles).map(IntArrayList::toArray).toArray(int[][]::new);
        best = split.clone();
        bestWorst = stock.worst(split);
    }

    /** Each good or chore, from the largest, goes to the smallest bundle with room. */
    private void dealByValue(int[] units, IntArrayList[] bundles) {
        int[][] held = new int[excess.length][sums.length];
        for (int kind : units) {
            int[] inBlock = held[stock.blocks()[kind]];
            int limit = stock.limits()[stock.blocks()[kind]];
            int taker = -1;
            for (int b = 0; b < sums.length; b++) {
                taker = inBlock[b] < limit
                                && (taker < 0 || Math.abs(sums[b]) < Math.abs(sums[taker]))
                                && isBelowCap(bundles[b], kind)
                        ? b
                        : taker;
            }
            if (taker >= 0) {
                inBlock[taker]++;
                bundles[taker].add(kind);
                sums[taker] += stock.values()[kind];
            }
        }
    }

    /** Kinds are dealt one after the other, so those of this one are the last. */
    private boolean isBelowCap(IntArrayList bundle, int kind) {
        int position = bundle.size() - stock.caps()[kind];
        return position < 0 || bundle.get(position) != kind;
    }

    /** The same one block after another, so that a heap can find the poorest. The unlimited block evens out the rest. */
    private void dealByBlock(int[] units, IntArrayList[] bundles) {
        IntArrayList[] byBlock = Allocation.emptyBundles(excess.length);
        Arrays.stream(units).forEach(kind -> byBlock[stock.blocks()[kind]].add(kind));
        for (int block = byBlock.length - 1; block >= 0; block--) {
            int[] held = new int[sums.length];
            PriorityQueue<Integer> poorest = new PriorityQueue<>(Comparator.comparingLong(b -> Math.abs(sums[b])));
            IntStream.range(0, sums.length).forEach(poorest::add);
            for (int kind : byBlock[block].toArray()) {
                if (poorest.isEmpty() || !isBelowCap(bundles[poorest.element()], kind)) {
                    continue;
                }
                int taker = poorest.remove();
                bundles[taker].add(kind);
                sums[taker] += stock.values()[kind];
                if (++held[taker] < stock.limits()[block]) {
                    poorest.add(taker);
                }
            }
        }
    }

    /** How many goods to move at once in a round. */
    static int movable(int first, int round) {
        return Math.min(MOST_MOVABLE, first + 2 * round);
    }

    int[][] best() {
        return best;
    }

    /** Evens out the worst bundle against others, moving up to so many goods at once, until nothing helps. */
    void level(long target, int movable, Clock clock) {
        for (int failures = 0; bestWorst < target && failures < 3 * sums.length && clock.spend(sums.length); ) {
            int worst = 0;
            int richest = 0;
            for (int b = 0; b < sums.length; b++) {
                worst = sums[b] < sums[worst] ? b : worst;
                richest = sums[b] > sums[richest] ? b : richest;
            }
            int other = random.nextInt(sums.length);
            int poor = failures % 3 == 2 ? other : worst;
            int rich = failures % 3 == 1 ? other : richest;
            boolean helped =
                    sums[rich] - sums[poor] > 1 && divide(poor, rich, movable, sums[rich] - sums[poor] - 1, clock);
            failures = helped ? 0 : failures + 1;
        }
    }

    /** Lets the bundles below the target trade on, also when that gains nothing or loses a little. */
    void wander(long target, Clock clock) {
        double temperature = 0;
        for (int step = 0; bestWorst < target && clock.spend(4); step++) {
            int poor = random.nextInt(sums.length);
            int other = random.nextInt(sums.length);
            if (step % 4096 == 0) {
                temperature = 0.6 * random.nextDouble() * Math.max(1, (target - bestWorst) * 0.5);
            }
            if (poor != other && (sums[poor] != target || random.nextInt(8) == 0)) {
                long lack = Math.max(0, target - sums[poor]) + Math.max(0, target - sums[other]);
                long tolerated = lack + (long) (-temperature * Math.log(1 - random.nextDouble()));
                // The widest difference at which the two together lack no more than is tolerated.
                divide(poor, other, 10, sums[poor] + sums[other] - 2 * (target - tolerated), clock);
            }
        }
    }

    /** Finds the most even other division of two bundles, if their difference in it is at most {@code widest}. */
    private boolean divide(int first, int second, int movable, long widest, Clock clock) {
        int[] pool = Arrays.copyOf(split[first], split[first].length + split[second].length);
        System.arraycopy(split[second], 0, pool, split[first].length, split[second].length);
        int[] positions = new int[pool.length];
        Arrays.setAll(positions, k -> k);
        Order.shuffle(positions, random);
        int moving = Math.min(movable, pool.length);
        // A subset of the moving goods changes sides. The sums are what the first bundle gains by it.
        SubsetSums left = new SubsetSums();
        SubsetSums right = new SubsetSums();
        for (int k = 0; k < moving; k++) {
            long value = stock.values()[pool[positions[k]]];
            (k % 2 == 0 ? left : right)
                    .extend(k, positions[k] < split[first].length ? -value : value, 0, 1, Long.MAX_VALUE);
        }
        clock.spend(20 + pool.length + 3L * left.size);
        long lead = sums[first] - sums[second];
        long everything = moving == pool.length ? (1L << moving) - 1 : 0;
        long allowed = widest;
        long chosen = 0;
        int start = right.size;
        for (int l = 0; l < left.size && allowed >= (lead & 1); l++) {
            while (start > 0 && lead + 2 * (left.sums[l] + right.sums[start - 1]) >= -allowed) {
                start--;
            }
            for (int r = start;
                    r < right.size && lead + 2 * (left.sums[l] + right.sums[r]) <= allowed && clock.spend(1);
                    r++) {
                long difference = Math.abs(lead + 2 * (left.sums[l] + right.sums[r]));
                long mask = left.masks[l] | right.masks[r];
                if (difference <= allowed
                        && mask != 0
                        && mask != everything
                        && fits(pool, positions, split[first].length, mask, clock)) {
                    chosen = mask;
                    allowed = difference - 1;
                }
            }
        }
        if (chosen != 0) {
            apply(first, second, pool, positions, chosen);
        }
        return chosen != 0;
    }

    private static boolean endsInFirst(int[] positions, int k, int firstSize, long mask) {
        return positions[k] < firstSize != (k < Long.SIZE && (mask >> k & 1) == 1);
    }

    private boolean fits(int[] pool, int[] positions, int firstSize, long mask, Clock clock) {
        boolean fits = true;
        for (int side = 0; side < 2 && fits && excess.length > 1; side++) {
            for (int k = 0; k < pool.length && fits; k++) {
                int block = stock.blocks()[pool[positions[k]]];
                fits = endsInFirst(positions, k, firstSize, mask) == (side == 0)
                        || ++excess[block] <= stock.limits()[block];
            }
            for (int kind : pool) {
                excess[stock.blocks()[kind]] = 0;
            }
            clock.spend(pool.length / 2);
        }
        return fits && (!hasCaps || stock.keepsCaps(halves(pool, positions, firstSize, mask)));
    }

    private static int[][] halves(int[] pool, int[] positions, int firstSize, long mask) {
        IntArrayList[] halves = {new IntArrayList(pool.length), new IntArrayList(pool.length)};
        for (int k = 0; k < pool.length; k++) {
            halves[endsInFirst(positions, k, firstSize, mask) ? 0 : 1].add(pool[positions[k]]);
        }
        return new int[][] {halves[0].toArray(), halves[1].toArray()};
    }

    private void apply(int first, int second, int[] pool, int[] positions, long mask) {
        int[][] halves = halves(pool, positions, split[first].length, mask);
        split[first] = halves[0];
        split[second] = halves[1];
        sums[first] = stock.value(split[first]);
        sums[second] = stock.value(split[second]);
        long worst = Long.MAX_VALUE;
        for (int b = 0; b < sums.length && worst >= bestWorst; b++) {
            worst = Math.min(worst, sums[b]);
        }
        if (worst >= bestWorst) {
            bestWorst = worst;
            best = split.clone();
        }
    }
}
