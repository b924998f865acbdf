package dev.evenhand.internal.problem;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.limit.Breach;
import dev.evenhand.internal.text.Words;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Verdict;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One bundle per agent. A bundle lists its goods in order, once per copy. Never changed once made. */
public final class Allocation {
    private final int[][] bundles;

    /** Per bundle, where each good's run of copies ends. Null if it has single copies only. */
    private final int[] @Nullable [] runEnds;

    /** Takes the arrays over. */
    public Allocation(int[][] bundles) {
        this.bundles = bundles;
        runEnds = new int[bundles.length][];
        for (int agent = 0; agent < bundles.length; agent++) {
            Arrays.sort(bundles[agent]);
            runEnds[agent] = runEnds(bundles[agent]);
        }
    }

    private static int @Nullable [] runEnds(int[] bundle) {
        int repeats = 0;
        for (int k = 1; k < bundle.length; k++) {
            repeats += bundle[k] == bundle[k - 1] ? 1 : 0;
        }
        return repeats == 0
                ? null
                : IntStream.rangeClosed(1, bundle.length)
                        .filter(end -> end == bundle.length || bundle[end] != bundle[end - 1])
                        .toArray();
    }

    public static Allocation of(IntArrayList[] bundles) {
        return new Allocation(Arrays.stream(bundles).map(IntArrayList::toArray).toArray(int[][]::new));
    }

    public static IntArrayList[] emptyBundles(int count) {
        return Stream.generate(IntArrayList::new).limit(count).toArray(IntArrayList[]::new);
    }

    public static Allocation empty(Problem problem) {
        return new Allocation(new int[problem.agentCount()][0]);
    }

    /** Reads names. An agent who is not named gets nothing. */
    public static Allocation named(Problem problem, Map<String, List<String>> named, String place) {
        IntArrayList[] bundles = emptyBundles(problem.agentCount());
        named.forEach((agent, goods) -> {
            IntArrayList bundle = bundles[problem.agentNames().indexOf(agent, place)];
            String where = place + "." + Words.printable(agent);
            goods.forEach(good -> bundle.add(problem.goodNames().indexOf(good, where)));
        });
        Allocation allocation = of(bundles);
        allocation.refuseOverflow(problem, place);
        return allocation;
    }

    /** Sums are safe only within the copies that there are, and a user's allocation may give out more. */
    private void refuseOverflow(Problem problem, String place) {
        int[] unplaced = unplaced(problem);
        int[] overdrawn = IntStream.range(0, unplaced.length)
                .filter(good -> unplaced[good] < 0)
                .toArray();
        for (int agent = 0; agent < bundles.length && overdrawn.length > 0; agent++) {
            double excess = 0;
            for (int good : overdrawn) {
                excess -= (double) unplaced[good] * Math.abs(problem.value(agent, good));
                if (excess > (double) Values.LARGEST_SUM / bundles.length) {
                    throw new InvalidInputException(
                            place + ": " + Words.quote(problem.goodNames().get(good))
                                    + " is given out "
                                    + Words.count((long) problem.copies(good) - unplaced[good], "time") + " but has "
                                    + Words.count(problem.copies(good), "copy")
                                    + ", and the values are too large to add up so many. List each copy once.");
                }
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Allocation that && Arrays.deepEquals(bundles, that.bundles);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(bundles);
    }

    public int size() {
        return bundles.length;
    }

    public int[] bundle(int agent) {
        return bundles[agent];
    }

    /** The limits that it breaks. This may end in {@link OutOfTime}. */
    public List<Breach> breaches(Problem problem, Clock clock) {
        return problem.limits().brokenBy(bundles, clock);
    }

    public Verdict isFeasible(Problem problem, Clock clock) {
        try {
            return size() == problem.agentCount() && breaches(problem, clock).isEmpty() ? Verdict.YES : Verdict.NO;
        } catch (OutOfTime e) {
            return Verdict.UNKNOWN;
        }
    }

    /** Each agent's goods by name, once per copy. */
    public Map<String, List<String>> byName(Problem problem) {
        return problem.agentNames().map(agent -> problem.goodNames().of(bundles[agent]));
    }

    /** The goods of which copies are left over, with their numbers. */
    public Map<String, Integer> unallocated(Problem problem) {
        int[] unplaced = unplaced(problem);
        Map<String, Integer> counts = new LinkedHashMap<>();
        IntStream.range(0, unplaced.length)
                .filter(good -> unplaced[good] > 0)
                .forEach(good -> counts.put(problem.goodNames().get(good), unplaced[good]));
        return Collections.unmodifiableMap(counts);
    }

    public int distinctGoods(int holder) {
        int[] ends = runEnds[holder];
        return ends == null ? bundles[holder].length : ends.length;
    }

    /** The plain value of the holder's bundle to an agent, in one step for each distinct good. */
    public long value(Problem problem, int agent, int holder) {
        int[] ends = runEnds[holder];
        if (ends == null) {
            return problem.value(agent, bundles[holder]);
        }
        long sum = 0;
        for (int k = 0, start = 0; k < ends.length; start = ends[k++]) {
            sum += problem.value(agent, bundles[holder][start]) * (ends[k] - start);
        }
        return sum;
    }

    public long[] utilities(Problem problem) {
        long[] utilities = new long[bundles.length];
        Arrays.setAll(utilities, agent -> problem.value(agent, bundles[agent]));
        return utilities;
    }

    /** For each good, the copies that nobody holds: negative if too many were given. */
    public int[] unplaced(Problem problem) {
        int[] unplaced = problem.limits().supply().copies().clone();
        for (int[] bundle : bundles) {
            for (int good : bundle) {
                unplaced[good]--;
            }
        }
        return unplaced;
    }
}
