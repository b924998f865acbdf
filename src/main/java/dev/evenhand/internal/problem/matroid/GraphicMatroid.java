package dev.evenhand.internal.problem.matroid;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.problem.linear.LinearModel;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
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

    @Override
    public int stepsPerTest() {
        return CHEAP_TEST;
    }

    @Override
    public Map<String, Object> fields(Names goods) {
        return Map.of(
                "edges",
                JsonText.byName(
                        goods,
                        good -> mentions(good) ? List.of(vertices.get(tail[good]), vertices.get(head[good])) : null));
    }

    @Override
    public boolean hasCompactRows() {
        return true;
    }

    /** Each held edge leads from a vertex to its one parent, which lies less deep. */
    @Override
    public void addRows(LinearModel model, int agent) {
        int[] depths = vertices.stream()
                .mapToInt(
                        vertex -> model.variable(model.name("depth", agent) + "[" + vertex + "]", vertices.size() - 1L))
                .toArray();
        List<LinearModel.Row> parents =
                vertices.stream().map(vertex -> model.row("")).toList();
        for (int good : mentioned(IntStream.range(0, tail.length).toArray())) {
            LinearModel.Row directions = model.row("").plus(model.holds(agent, good), -1);
            for (int child : tail[good] == head[good] ? new int[0] : new int[] {tail[good], head[good]}) {
                int up = model.variable(model.name("leaves", agent, good) + "[" + vertices.get(child) + "]", 1);
                model.row("")
                        .plus(depths[child])
                        .plus(depths[tail[good] + head[good] - child], -1)
                        .betweenIf(up, 1, vertices.size());
                parents.get(child).plus(up);
                directions.plus(up);
            }
            directions.between(0, 0);
        }
        parents.forEach(row -> row.between(0, 1));
    }
}
