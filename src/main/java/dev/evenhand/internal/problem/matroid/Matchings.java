package dev.evenhand.internal.problem.matroid;

import dev.evenhand.internal.time.Clock;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.IntFunction;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.HopcroftKarpMaximumCardinalityBipartiteMatching;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Maximum bipartite matchings, on JGraphT. */
public final class Matchings {
    private Matchings() {}

    /** How many choosers can each have a choice of their own. It may end in {@link OutOfTime}. */
    public static int size(int choosers, IntFunction<int[]> choices, Clock clock) {
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(null, DefaultEdge::new, false) {
            private static final long serialVersionUID = 1;

            // The library's search has no other place at which to stop it.
            @Override
            public Set<DefaultEdge> edgesOf(Integer vertex) {
                clock.abortIfLate();
                return super.edgesOf(vertex);
            }
        };
        Set<Integer> left = new LinkedHashSet<>();
        Set<Integer> right = new LinkedHashSet<>();
        for (int chooser = 0; chooser < choosers; chooser++) {
            clock.abortIfLate();
            graph.addVertex(chooser);
            left.add(chooser);
            for (int choice : choices.apply(chooser)) {
                graph.addVertex(choosers + choice);
                right.add(choosers + choice);
                graph.addEdge(chooser, choosers + choice);
            }
        }
        return new HopcroftKarpMaximumCardinalityBipartiteMatching<>(graph, left, right)
                .getMatching()
                .getEdges()
                .size();
    }
}
