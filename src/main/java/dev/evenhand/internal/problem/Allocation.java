package dev.evenhand.internal.problem;

import com.carrotsearch.hppc.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One bundle per agent. A bundle lists its goods in order, once per copy. Never changed once made. */
public final class Allocation {
    private final int[][] bundles;

    /** Takes the arrays over. */
    public Allocation(int[][] bundles) {
        for (int[] bundle : bundles) {
            Arrays.sort(bundle);
        }
        this.bundles = bundles;
    }

    public static Allocation of(IntArrayList[] bundles) {
        return new Allocation(Arrays.stream(bundles).map(IntArrayList::toArray).toArray(int[][]::new));
    }

    public static IntArrayList[] emptyBundles(int count) {
        return Stream.generate(IntArrayList::new).limit(count).toArray(IntArrayList[]::new);
    }

    /** Reads names. An agent who is not named gets nothing. */
    public static Allocation named(Problem problem, Map<String, List<String>> named, String place) {
        IntArrayList[] bundles = emptyBundles(problem.agentCount());
        named.forEach((agent, goods) -> {
            IntArrayList bundle = bundles[problem.agentNames().indexOf(agent, place)];
            String where = place + "." + Words.printable(agent);
            goods.forEach(good -> bundle.add(problem.goodNames().indexOf(good, where)));
        });
        return of(bundles);
    }

    public int size() {
        return bundles.length;
    }

    public int[] bundle(int agent) {
        return bundles[agent];
    }

    public long[] utilities(Problem problem) {
        long[] utilities = new long[bundles.length];
        Arrays.setAll(utilities, agent -> problem.value(agent, bundles[agent]));
        return utilities;
    }

    /** The value of the worst bundle to one agent. */
    public long worst(Problem problem, int agent) {
        long worst = Long.MAX_VALUE;
        for (int[] bundle : bundles) {
            worst = Math.min(worst, problem.value(agent, bundle));
        }
        return worst;
    }

    /** For each good, the copies that nobody holds: negative if too many were given. */
    public int[] unplaced(Problem problem) {
        int[] unplaced = problem.constraints().copies().clone();
        for (int[] bundle : bundles) {
            for (int good : bundle) {
                unplaced[good]--;
            }
        }
        return unplaced;
    }
}
