package dev.evenhand.internal.matroid;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;

/** Goods are edges, and a set is independent when it holds no cycle. Unmentioned goods have the ends -1. */
public record GraphicMatroid(List<String> vertices, int[] tail, int[] head) implements GoodsMatroid {
    @Override
    public String kind() {
        return "graphic";
    }

    @Override
    public boolean mentions(int good) {
        return tail[good] >= 0;
    }

    @Override
    public int rank(int[] goods, Clock clock) {
        Set<Integer> touched = new HashSet<>();
        for (int good : goods) {
            touched.add(tail[good]);
            touched.add(head[good]);
        }
        UnionFind<Integer> components = new UnionFind<>(touched);
        for (int good : goods) {
            components.union(tail[good], head[good]);
        }
        return touched.isEmpty() ? 0 : touched.size() - components.numberOfSets();
    }

    @Override
    public IndependentSet emptySet(Clock clock) {
        return new Forest();
    }

    /** Rooted trees, kept as each vertex's edge to its parent. */
    private final class Forest implements IndependentSet {
        private final int[] up = new int[vertices.size()];

        Forest() {
            Arrays.fill(up, -1);
        }

        @Override
        public boolean canAdd(int good) {
            return root(tail[good]) != root(head[good]);
        }

        @Override
        public int[] circuit(int good) {
            IntArrayList path = new IntArrayList();
            int deep = tail[good];
            int shallow = head[good];
            for (int lead = depth(deep) - depth(shallow); deep != shallow; ) {
                if (lead >= 0) {
                    path.add(up[deep]);
                    deep = parent(deep);
                    lead--;
                } else {
                    path.add(up[shallow]);
                    shallow = parent(shallow);
                    lead++;
                }
            }
            return path.toArray();
        }

        @Override
        public void add(int good) {
            int vertex = depth(tail[good]) < depth(head[good]) ? tail[good] : head[good];
            // Turning the path to the root round makes this vertex the root, which can then take a parent.
            for (int edge = good; edge >= 0; ) {
                int old = up[vertex];
                up[vertex] = edge;
                edge = old;
                if (old >= 0) {
                    vertex = tail[old] + head[old] - vertex;
                }
            }
        }

        @Override
        public void remove(int good) {
            up[up[tail[good]] == good ? tail[good] : head[good]] = -1;
        }

        private int parent(int vertex) {
            return tail[up[vertex]] + head[up[vertex]] - vertex;
        }

        private int root(int vertex) {
            int top = vertex;
            while (up[top] >= 0) {
                top = parent(top);
            }
            return top;
        }

        private int depth(int vertex) {
            int depth = 0;
            for (int at = vertex; up[at] >= 0; at = parent(at)) {
                depth++;
            }
            return depth;
        }
    }
}
