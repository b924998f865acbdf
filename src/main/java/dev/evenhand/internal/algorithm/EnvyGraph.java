package dev.evenhand.internal.algorithm;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Passes bundles round cycles of envy until none is left, so that nobody loses and the agents have a topological order.
 *
 * <p>It takes growing bundles under limits that all agents share, and O(n^2) time for each cycle, of which there are at
 * most n^2. This is Lemma 1 of Biswas and Barman, after Lipton and others (2004). The graph is dense and changes with
 * every category, so it is read off a table of values and never built.
 */
final class EnvyGraph {
    private static final int EMPTY = -1;

    private final Problem problem;
    private final Clock clock;

    /** The bundles that hold something, in the order in which they came to. */
    private final List<IntArrayList> bundles = new ArrayList<>();

    private final int[] bundleOf;
    private final int[] holderOf;

    /** What each of those bundles is worth to each agent. */
    private final long[][] worth;

    EnvyGraph(Problem problem, int units, Clock clock) {
        this.problem = problem;
        this.clock = clock;
        int n = problem.agentCount();
        bundleOf = IntStream.generate(() -> EMPTY).limit(n).toArray();
        holderOf = new int[Math.min(n, units)];
        worth = new long[n][holderOf.length];
    }

    /** Adds to each agent's bundle. Copies of a good come one after another. */
    void add(IntArrayList[] goods) {
        IntArrayList runs = new IntArrayList();
        for (int agent = 0; agent < goods.length; agent++) {
            IntArrayList picked = goods[agent];
            if (!picked.isEmpty() && bundleOf[agent] == EMPTY) {
                hand(bundles.size(), agent);
                bundles.add(new IntArrayList());
            }
            for (int from = 0, to = 0; from < picked.size(); from = to) {
                while (to < picked.size() && picked.get(to) == picked.get(from)) {
                    bundles.get(bundleOf[agent]).add(picked.get(to++));
                }
                runs.add(bundleOf[agent], picked.get(from), to - from);
            }
        }
        for (int agent = 0; agent < goods.length; agent++) {
            clock.abortIfLate();
            long[] row = problem.row(agent);
            for (int k = 0; k < runs.size(); k += 3) {
                worth[agent][runs.buffer[k]] += row[runs.buffer[k + 1]] * runs.buffer[k + 2];
            }
        }
    }

    private void hand(int bundle, int agent) {
        bundleOf[agent] = bundle;
        if (bundle != EMPTY) {
            holderOf[bundle] = agent;
        }
    }

    /**
     * Passes bundles round envy cycles until there are none (Lemma 1), and returns a topological order: nobody envies
     * anyone before them. By top trading cycles: whoever has their favourite of the bundles still there leaves, and picks late.
     */
    int[] removeCyclesAndSort() {
        int[] order = new int[bundleOf.length];
        int waiting = order.length;
        boolean[] hasLeft = new boolean[order.length];
        int[] placeOnPath = IntStream.generate(() -> -1).limit(order.length).toArray();
        IntArrayList open = IntArrayList.from(IntStream.range(0, bundles.size()).toArray());
        IntArrayList path = new IntArrayList();
        for (int start = order.length - 1; start >= 0; start--) {
            clock.abortIfLate();
            for (int agent = start; !hasLeft[start]; ) {
                if (placeOnPath[agent] < 0) {
                    placeOnPath[agent] = path.size();
                    path.add(agent);
                }
                int envied = mostEnvied(agent, open);
                if (placeOnPath[envied] < 0) {
                    agent = envied;
                    continue;
                }
                int closing = bundleOf[envied];
                for (int k = placeOnPath[envied]; k < path.size(); k++) {
                    int member = path.get(k);
                    hand(k + 1 < path.size() ? bundleOf[path.get(k + 1)] : closing, member);
                    open.removeFirst(bundleOf[member]);
                    hasLeft[member] = true;
                    order[--waiting] = member;
                }
                path.resize(placeOnPath[envied]);
                agent = path.isEmpty() ? start : path.get(path.size() - 1);
            }
        }
        return order;
    }

    /** The holder of the agent's favourite among the open bundles, or the agent if they envy none. */
    private int mostEnvied(int agent, IntArrayList open) {
        long[] row = worth[agent];
        long most = bundleOf[agent] == EMPTY ? 0 : row[bundleOf[agent]];
        int favourite = EMPTY;
        for (int k = 0; k < open.size(); k++) {
            if (row[open.buffer[k]] > most) {
                most = row[open.buffer[k]];
                favourite = open.buffer[k];
            }
        }
        return favourite == EMPTY ? agent : holderOf[favourite];
    }

    Allocation toAllocation() {
        return new Allocation(Arrays.stream(bundleOf)
                .mapToObj(bundle ->
                        bundle == EMPTY ? new int[0] : bundles.get(bundle).toArray())
                .toArray(int[][]::new));
    }
}
