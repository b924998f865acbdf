package dev.evenhand.internal.engine;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Bottleneck;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.problem.limit.Quota;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.flow.DinicMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/** For each category with a min, the agents whom the quotas leave short of it, by a minimum cut. */
final class Rationings {
    private static final int SOURCE = -1;
    private static final int SINK = -2;

    /** A larger network takes seconds, and the search then names the conflict. */
    private static final long MOST_ARCS = 200_000;

    private Rationings() {}

    static Stream<Bottleneck> of(Problem problem) {
        return IntStream.range(
                        0, problem.quotas().isEmpty() ? 0 : problem.categories().size())
                .filter(c -> problem.categories().get(c).hasMin()
                        && (long) problem.categories().get(c).goods().length * problem.agentCount() <= MOST_ARCS)
                .boxed()
                .flatMap(c -> cut(problem, c).stream());
    }

    /** From the source through agents, goods and quotas to the sink. */
    private static Optional<Bottleneck> cut(Problem problem, int index) {
        Category category = problem.categories().get(index);
        int n = problem.agentCount();
        int firstQuota = n + problem.goodCount();
        int[] needy =
                IntStream.range(0, n).filter(agent -> category.min()[agent] > 0).toArray();
        int[] outlet = new int[problem.goodCount()];
        Arrays.fill(outlet, SINK);
        Graph<Integer, DefaultWeightedEdge> network = new SimpleDirectedWeightedGraph<>(null, DefaultWeightedEdge::new);
        int[] quotas = disjointQuotas(problem, needy);
        for (int q : quotas) {
            Arrays.stream(problem.quotas().get(q).goods()).forEach(good -> outlet[good] = firstQuota + q);
            Graphs.addEdgeWithVertices(network, firstQuota + q, SINK, (double)
                    problem.quotas().get(q).max());
        }
        for (int good : category.goods()) {
            Graphs.addEdgeWithVertices(network, n + good, outlet[good], (double) problem.copies(good));
            Arrays.stream(needy)
                    .filter(agent -> problem.cap(agent, good) > 0)
                    .forEach(agent ->
                            Graphs.addEdgeWithVertices(network, agent, n + good, (double) problem.cap(agent, good)));
        }
        Arrays.stream(needy)
                .forEach(agent -> Graphs.addEdgeWithVertices(network, SOURCE, agent, (double) category.min()[agent]));
        network.addVertex(SINK);
        DinicMFImpl<Integer, DefaultWeightedEdge> flow = new DinicMFImpl<>(network);
        flow.calculateMinCut(SOURCE, SINK);
        Set<Integer> starved = flow.getSourcePartition();
        int[] full = Arrays.stream(quotas)
                .filter(q -> starved.contains(firstQuota + q))
                .sorted()
                .toArray();
        return Optional.of(Arrays.stream(needy).filter(starved::contains).toArray())
                .filter(agents -> agents.length > 0)
                .map(agents -> full.length == 0
                        ? new Bottleneck.Shortage(index, agents)
                        : new Bottleneck.Rationing(index, agents, full));
    }

    /** Those that cover all these agents and hold back the most copies, as far as they share no good. */
    private static int[] disjointQuotas(Problem problem, int[] agents) {
        long[] heldBack = problem.quotas().stream()
                .mapToLong(quota ->
                        Arrays.stream(quota.goods()).mapToLong(problem::supply).sum() - quota.max())
                .toArray();
        BitSet covered = new BitSet();
        IntArrayList chosen = new IntArrayList();
        for (int q : Order.descending(heldBack)) {
            Quota quota = problem.quotas().get(q);
            if (heldBack[q] > 0
                    && Arrays.stream(agents).allMatch(quota::covers)
                    && Arrays.stream(quota.goods()).noneMatch(covered::get)) {
                Arrays.stream(quota.goods()).forEach(covered::set);
                chosen.add(q);
            }
        }
        return chosen.toArray();
    }
}
