package dev.evenhand.internal.matroid;

import java.util.Arrays;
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

    public static int size(int choosers, IntFunction<int[]> choices) {
        return (int) Arrays.stream(maximum(choosers, choices))
                .filter(choice -> choice >= 0)
                .count();
    }

    /** Each chooser's choice in a maximum matching, or -1. */
    public static int[] maximum(int choosers, IntFunction<int[]> choices) {
        Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(null, DefaultEdge::new, false);
        Set<Integer> left = new LinkedHashSet<>();
        Set<Integer> right = new LinkedHashSet<>();
        for (int chooser = 0; chooser < choosers; chooser++) {
            graph.addVertex(chooser);
            left.add(chooser);
            for (int choice : choices.apply(chooser)) {
                graph.addVertex(choosers + choice);
                right.add(choosers + choice);
                graph.addEdge(chooser, choosers + choice);
            }
        }
        int[] chosen = new int[choosers];
        Arrays.fill(chosen, -1);
        for (DefaultEdge edge :
                new HopcroftKarpMaximumCardinalityBipartiteMatching<>(graph, left, right).getMatching()) {
            chosen[graph.getEdgeSource(edge)] = graph.getEdgeTarget(edge) - choosers;
        }
        return chosen;
    }
}
