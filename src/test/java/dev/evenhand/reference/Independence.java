package dev.evenhand.reference;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random matroid on the first few goods: its JSON, and a naive independence test. */
record Independence(String json, int size, Predicate<List<Integer>> test) {
    static final Independence FREE = new Independence("", 0, set -> true);

    boolean allows(int[] counts) {
        return IntStream.range(0, size).allMatch(g -> counts[g] <= 1)
                && test.test(IntStream.range(0, size)
                        .filter(g -> counts[g] > 0)
                        .boxed()
                        .toList());
    }

    static Independence graphic(Random random, int size, int rank) {
        int[][] edges = new int[size][];
        for (int g = 0; g < size; g++) {
            int from = random.nextInt(rank + 1);
            edges[g] =
                    new int[] {from, random.nextInt(40) == 0 ? from : (from + 1 + random.nextInt(rank)) % (rank + 1)};
        }
        String json = "{'type':'graphic','edges':"
                + byGood(size, g -> "['v" + edges[g][0] + "','v" + edges[g][1] + "']") + "}";
        return new Independence(json, size, set -> {
            int[] tree = IntStream.rangeClosed(0, rank).toArray();
            for (int g : set) {
                int from = tree[edges[g][0]];
                int to = tree[edges[g][1]];
                if (from == to) {
                    return false;
                }
                Arrays.setAll(tree, v -> tree[v] == from ? to : tree[v]);
            }
            return true;
        });
    }

    static Independence transversal(Random random, int size, int rank) {
        int[] slots = IntStream.range(0, size)
                .map(g -> random.ints(2, 0, rank).reduce(0, (mask, slot) -> mask | 1 << slot))
                .toArray();
        String json = "{'type':'transversal','slots':"
                + byGood(
                        size,
                        g -> IntStream.range(0, rank)
                                .filter(s -> (slots[g] >> s & 1) == 1)
                                .mapToObj(s -> "'s" + s + "'")
                                .toList()
                                .toString())
                + "}";
        // Hall's condition.
        return new Independence(
                json,
                size,
                set -> subsets(set)
                        .allMatch(part -> Integer.bitCount(
                                        part.stream().mapToInt(g -> slots[g]).reduce(0, (a, b) -> a | b))
                                >= part.size()));
    }

    static Independence linear(Random random, int size, int rank) {
        int prime = List.of(0, 2, 3, 5).get(random.nextInt(4));
        long[][] vectors = new long[size][];
        Arrays.setAll(vectors, g -> random.longs(rank, -1, 3).toArray());
        String json = "{'type':'linear'," + (prime == 0 ? "" : "'prime':" + prime + ",") + "'vectors':"
                + byGood(size, g -> Arrays.toString(vectors[g])) + "}";
        return new Independence(
                json,
                size,
                set -> hasFullRank(set.stream().map(g -> vectors[g].clone()).toList(), prime));
    }

    /** The circuits of a linear matroid. A good in no circuit is not mentioned, so its copies are free. */
    static Independence circuits(Random random, int size, int rank) {
        Predicate<List<Integer>> test = linear(random, size, rank).test();
        List<List<Integer>> circuits = subsets(IntStream.range(0, size).boxed().toList())
                .filter(set -> !test.test(set)
                        && set.stream()
                                .allMatch(out -> test.test(
                                        set.stream().filter(g -> !g.equals(out)).toList())))
                .toList();
        return new Independence(
                "{'type':'circuits','circuits':"
                        + circuits.stream().map(Sample::names).toList() + "}",
                size,
                test);
    }

    private static boolean hasFullRank(List<long[]> rows, int prime) {
        for (int r = 0; r < rows.size(); r++) {
            long[] row = rows.get(r);
            Arrays.setAll(row, c -> prime == 0 ? row[c] : row[c] % prime);
            int pivot = IntStream.range(0, row.length)
                    .filter(c -> row[c] != 0)
                    .findFirst()
                    .orElse(-1);
            if (pivot < 0) {
                return false;
            }
            for (long[] below : rows.subList(r + 1, rows.size())) {
                long factor = below[pivot];
                Arrays.setAll(
                        below,
                        c -> Math.subtractExact(
                                Math.multiplyExact(below[c], row[pivot]), Math.multiplyExact(row[c], factor)));
            }
        }
        return true;
    }

    private static Stream<List<Integer>> subsets(List<Integer> set) {
        return IntStream.range(0, 1 << set.size())
                .mapToObj(mask -> IntStream.range(0, set.size())
                        .filter(k -> (mask >> k & 1) == 1)
                        .mapToObj(set::get)
                        .toList());
    }

    private static String byGood(int size, IntFunction<String> entry) {
        return IntStream.range(0, size)
                .mapToObj(g -> "'" + Sample.good(g) + "':" + entry.apply(g))
                .collect(joining(",", "{", "}"));
    }
}
