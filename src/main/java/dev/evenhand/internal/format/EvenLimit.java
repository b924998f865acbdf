package dev.evenhand.internal.format;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Category;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/** The lowest max under which one category's goods can all be placed, given who may and who must hold which. */
final class EvenLimit {
    private static final int SOURCE = -1;
    private static final int SINK = -2;

    /** From the source through goods and then agents to the sink. Agents with the same lists are one node. */
    private final Graph<Integer, DefaultWeightedEdge> network =
            new SimpleDirectedWeightedGraph<>(null, DefaultWeightedEdge::new);

    private final List<Group> groups = new ArrayList<>();
    private long toPlace;

    /** So many agents, each of whom must hold so many goods. */
    private record Group(DefaultWeightedEdge outflow, int agents, int required) {}

    private EvenLimit(Problem problem, int[] goods) {
        network.addVertex(SOURCE);
        network.addVertex(SINK);
        Map<List<Object>, List<Integer>> alike = IntStream.range(0, problem.agentCount())
                .boxed()
                .collect(Collectors.groupingBy(
                        agent -> List.of(
                                problem.limits().forbidden().keyOf(agent),
                                problem.limits().required().keyOf(agent)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (int good : goods) {
            long claimed = IntStream.range(0, problem.agentCount())
                    .filter(agent -> problem.isRequired(agent, good))
                    .count();
            long free = Math.max(0, placeable(problem, good) - claimed);
            toPlace += free;
            connect(SOURCE, good, free);
        }
        for (List<Integer> members : alike.values()) {
            int agent = members.get(0);
            int node = problem.goodCount() + agent;
            int required = 0;
            for (int good : goods) {
                int held = problem.isRequired(agent, good) ? 1 : 0;
                required += held;
                if (problem.cap(agent, good) > held) {
                    connect(good, node, (long) members.size() * (problem.cap(agent, good) - held));
                }
            }
            groups.add(new Group(connect(node, SINK, 0), members.size(), required));
        }
    }

    static int of(Problem problem, Category category) {
        long copies = Arrays.stream(category.goods())
                .mapToLong(good -> placeable(problem, good))
                .sum();
        int average = (int) ((copies + problem.agentCount() - 1) / problem.agentCount());
        int atLeast = Math.max(average, Arrays.stream(category.min()).max().orElse(0));
        return problem.isPersonal() ? new EvenLimit(problem, category.goods()).lowestFrom(atLeast) : atLeast;
    }

    private static long placeable(Problem problem, int good) {
        return Math.min(
                problem.copies(good),
                IntStream.range(0, problem.agentCount())
                        .mapToLong(agent -> problem.cap(agent, good))
                        .sum());
    }

    private DefaultWeightedEdge connect(int from, int to, long capacity) {
        network.addVertex(from);
        network.addVertex(to);
        DefaultWeightedEdge edge = network.addEdge(from, to);
        network.setEdgeWeight(edge, (double) capacity);
        return edge;
    }

    /** The lowest guess is mostly right, so the strides start small. */
    private int lowestFrom(int atLeast) {
        int tooLow = Math.max(
                        atLeast, groups.stream().mapToInt(Group::required).max().orElse(0))
                - 1;
        int enough = tooLow + 1;
        for (int stride = 1; !placesAll(enough); stride *= 2) {
            tooLow = enough;
            enough += stride;
        }
        while (enough - tooLow > 1) {
            int middle = (tooLow + enough) >>> 1;
            if (placesAll(middle)) {
                enough = middle;
            } else {
                tooLow = middle;
            }
        }
        return enough;
    }

    private boolean placesAll(int limit) {
        groups.forEach(group -> network.setEdgeWeight(group.outflow, (double) group.agents * (limit - group.required)));
        return Math.round(new PushRelabelMFImpl<>(network).getMaximumFlowValue(SOURCE, SINK)) == toPlace;
    }
}
