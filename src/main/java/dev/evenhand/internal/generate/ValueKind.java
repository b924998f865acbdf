package dev.evenhand.internal.generate;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** How the agents' values are drawn. Every value is a whole number, and none is above the recipe's largest. */
public enum ValueKind {
    /** Each value is drawn on its own, from 1 up. */
    UNIFORM,
    /** Each agent spreads exactly the largest value over the goods, as points. Some goods may get none. */
    POINTS,
    /** Four parts of a value that all agents share, and one part of the agent's own. */
    CORRELATED,
    /** One uniform row for all agents. */
    IDENTICAL;

    /** Each call draws the next agent's values. */
    Supplier<List<Integer>> rows(int goods, int largest, Random random) {
        IntUnaryOperator uniform = good -> 1 + random.nextInt(largest);
        return switch (this) {
            case UNIFORM -> () -> row(goods, uniform);
            case POINTS -> () -> points(goods, largest, random);
            case CORRELATED -> {
                List<Integer> common = row(goods, uniform);
                yield () -> row(goods, good -> (int) ((4L * common.get(good) + uniform.applyAsInt(good)) / 5));
            }
            case IDENTICAL -> {
                List<Integer> common = row(goods, uniform);
                yield () -> common;
            }
        };
    }

    private static List<Integer> points(int goods, int total, Random random) {
        int[] cuts = new int[goods + 1];
        for (int cut = 1; cut < goods; cut++) {
            cuts[cut] = random.nextInt(total + 1);
        }
        cuts[goods] = total;
        Arrays.sort(cuts);
        return row(goods, good -> cuts[good + 1] - cuts[good]);
    }

    private static List<Integer> row(int goods, IntUnaryOperator value) {
        return IntStream.range(0, goods).map(value).boxed().toList();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
