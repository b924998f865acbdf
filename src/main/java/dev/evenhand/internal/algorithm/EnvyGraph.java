package dev.evenhand.internal.algorithm;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.traverse.NotDirectedAcyclicGraphException;
import org.jgrapht.traverse.TopologicalOrderIterator;

/** Growing bundles, with an edge from each agent to those whom they envy. The table of values is kept up to date. */
final class EnvyGraph {
    private final Problem problem;
    private final Graph<Integer, DefaultEdge> graph = new SimpleDirectedGraph<>(null, DefaultEdge::new, false);
    private final IntArrayList[] bundles;
    /** What the second agent's bundle is worth to the first. */
    private final long[][] worth;

    private final BitSet[] envied;

    EnvyGraph(Problem problem) {
        this.problem = problem;
        int n = problem.agentCount();
        bundles = Allocation.emptyBundles(n);
        worth = new long[n][n];
        envied = new BitSet[n];
        for (int agent = 0; agent < n; agent++) {
            graph.addVertex(agent);
            envied[agent] = new BitSet();
        }
    }

    void add(IntArrayList[] goods) {
        for (int agent = 0; agent < bundles.length; agent++) {
            bundles[agent].add(goods[agent].buffer, 0, goods[agent].size());
            long[] row = problem.row(agent);
            for (int other = 0; other < bundles.length; other++) {
                for (int k = 0; k < goods[other].size(); k++) {
                    worth[agent][other] += row[goods[other].buffer[k]];
                }
            }
        }
    }

    /** Passes bundles round envy cycles until there are none. In the order, nobody envies anyone before them. */
    int[] orderWithoutCycles() {
        while (true) {
            renewEdges();
            try {
                int[] order = new int[bundles.length];
                Iterator<Integer> agents = new TopologicalOrderIterator<>(graph);
                Arrays.setAll(order, position -> agents.next());
                return order;
            } catch (NotDirectedAcyclicGraphException e) {
                for (Set<Integer> component :
                        new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
                    rotateCycles(component.stream()
                            .mapToInt(Integer::intValue)
                            .sorted()
                            .toArray());
                }
            }
        }
    }

    private void renewEdges() {
        for (int agent = 0; agent < bundles.length; agent++) {
            for (int other = 0; other < bundles.length; other++) {
                boolean envies = worth[agent][other] > worth[agent][agent];
                if (envies != envied[agent].get(other)) {
                    envied[agent].set(other, envies);
                    if (envies) {
                        graph.addEdge(agent, other);
                    } else {
                        graph.removeEdge(agent, other);
                    }
                }
            }
        }
    }

    /** Top trading cycles within a component: everyone points at their favourite bundle that is still there. */
    private void rotateCycles(int[] component) {
        IntArrayList open = IntArrayList.from(component);
        IntArrayList path = new IntArrayList();
        while (open.size() > 1) {
            if (path.isEmpty()) {
                path.add(open.get(0));
            }
            int agent = path.get(path.size() - 1);
            int favourite = agent;
            for (int k = 0; k < open.size(); k++) {
                favourite = worth[agent][open.get(k)] > worth[agent][favourite] ? open.get(k) : favourite;
            }
            int start = path.indexOf(favourite);
            if (start < 0) {
                path.add(favourite);
                continue;
            }
            for (int k = start; k < path.size(); k++) {
                if (k + 1 < path.size()) {
                    trade(path.get(k), path.get(k + 1));
                }
                open.removeElement(path.get(k));
            }
            path.resize(start);
        }
    }

    private void trade(int first, int second) {
        Collections.swap(Arrays.asList(bundles), first, second);
        for (long[] row : worth) {
            long held = row[first];
            row[first] = row[second];
            row[second] = held;
        }
    }

    Allocation allocation() {
        return Allocation.of(bundles);
    }
}
