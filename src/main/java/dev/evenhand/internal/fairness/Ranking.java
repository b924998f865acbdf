package dev.evenhand.internal.fairness;

import com.carrotsearch.hppc.sorting.IndirectSort;
import dev.evenhand.internal.problem.Problem;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lines the agents up by their value over a divisor, the worst off first. An agent whose divisor is 0 has no place. */
public final class Ranking {
    private final Fraction[] divisors;
    private final int[] ranked;
    private final boolean isEven;
    private final boolean isRelative;

    private Ranking(List<Fraction> divisors, boolean isRelative) {
        this.isRelative = isRelative;
        this.divisors = divisors.toArray(Fraction[]::new);
        ranked = IntStream.range(0, this.divisors.length)
                .filter(agent -> this.divisors[agent].signum() > 0)
                .toArray();
        isEven = Arrays.stream(ranked).allMatch(agent -> this.divisors[agent].equals(this.divisors[ranked[0]]));
    }

    public static Ranking byEntitlement(Problem problem) {
        return new Ranking(
                problem.entitlements().areEqual()
                        ? Collections.nCopies(problem.agentCount(), Fraction.of(1))
                        : Arrays.stream(problem.entitlements().weights())
                                .mapToObj(Fraction::of)
                                .toList(),
                false);
    }

    /** By the part that each agent has of their total, for their entitlement. So no agent's unit matters. */
    public static Ranking byPartOfTotal(Problem problem) {
        return byPartOf(IntStream.range(0, problem.agentCount())
                .mapToObj(agent -> Fraction.of(Math.max(1, Math.abs(problem.total(agent))))
                        .times(Fraction.of(problem.entitlements().of(agent))))
                .toList());
    }

    /** By the part that each agent has of an amount of value. */
    public static Ranking byPartOf(List<Fraction> amounts) {
        return new Ranking(amounts, true);
    }

    /** Whether ratios are parts of an amount, which have no unit. */
    boolean isRelative() {
        return isRelative;
    }

    public Fraction divisor(int agent) {
        return divisors[agent];
    }

    /** How many agents have a place. */
    public int size() {
        return ranked.length;
    }

    /** Whether the order is that of everyone's plain values. */
    public boolean isPlain() {
        return isEven && ranked.length == divisors.length;
    }

    public Fraction ratio(int agent, long utility) {
        return Fraction.of(utility).over(divisors[agent]);
    }

    public int[] worstFirst(long[] utilities) {
        return IndirectSort.mergesort(ranked.clone(), (one, other) -> compare(utilities, one, utilities, other));
    }

    /** Somebody has a place. */
    public int worst(long[] utilities) {
        int worst = ranked[0];
        for (int agent : ranked) {
            worst = compare(utilities, agent, utilities, worst) < 0 ? agent : worst;
        }
        return worst;
    }

    int compare(long[] first, int one, long[] second, int other) {
        return compare(one, first[one], other, second[other]);
    }

    /** One agent's ratio at a value against another's. */
    public int compare(int one, long value, int other, long otherValue) {
        return isEven
                ? Long.compare(value, otherValue)
                : Fraction.compareQuotients(value, divisors[one], otherValue, divisors[other]);
    }

    /** For each agent, the least value that passes this ratio. */
    public long[] above(Fraction ratio) {
        return thresholds(divisor -> ratio.times(divisor).floor() + 1);
    }

    /** For each agent, the least value that reaches this ratio. */
    public long[] reaching(Fraction ratio) {
        return thresholds(divisor -> ratio.times(divisor).ceiling());
    }

    private long[] thresholds(ToLongFunction<Fraction> byDivisor) {
        long[] thresholds = new long[divisors.length];
        Arrays.fill(thresholds, Goal.NO_FLOOR);
        for (int k = 0; k < ranked.length; k++) {
            thresholds[ranked[k]] =
                    isEven && k > 0 ? thresholds[ranked[0]] : byDivisor.applyAsLong(divisors[ranked[k]]);
        }
        return thresholds;
    }

    /** The lowest ratio that an agent can have who passes this one. */
    public Fraction attainableAbove(Fraction ratio) {
        long[] passing = above(ratio);
        return Arrays.stream(ranked)
                .mapToObj(agent -> ratio(agent, passing[agent]))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** The highest ratio that an agent can have who does not pass this one. */
    public Fraction attainableUpTo(Fraction ratio) {
        long[] passing = above(ratio);
        return Arrays.stream(ranked)
                .mapToObj(agent -> ratio(agent, passing[agent] - 1))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    /**
     * The agents who share a ratio, and the goal of doing better for them with no loss to anyone below.
     *
     * @param held that nobody worse off loses
     * @param below how many agents are worse off
     * @param count how many share the ratio
     */
    public record Stage(Ranking ranking, Goal held, Fraction ratio, int below, int count) {
        /** None of them loses, and one of them gains. */
        public Goal oneGains() {
            return count == 1
                    ? allPass(ratio)
                    : atMost(below, ranking.reaching(ratio)).with(level(below + count - 1, ranking.above(ratio)));
        }

        /** All of them pass this ratio, which is at least theirs. */
        public Goal allPass(Fraction higher) {
            return atMost(below, ranking.above(higher));
        }

        private Goal atMost(int agents, long[] thresholds) {
            return held.with(level(agents, thresholds));
        }

        private static Goal.Level level(int most, long[] thresholds) {
            return new Goal.Level(thresholds, Goal.ones(thresholds.length), most);
        }
    }

    /** From the worst off. Each is made only when it is asked for. */
    public Stream<Stage> stages(long[] utilities, Demands demands) {
        int[] order = worstFirst(utilities);
        return order.length == 0
                ? Stream.empty()
                : Stream.iterate(
                                Optional.of(stage(utilities, order, Goal.of(demands), 0)),
                                Optional::isPresent,
                                last -> last.filter(stage -> stage.below + stage.count < order.length)
                                        .map(stage -> stage(
                                                utilities,
                                                order,
                                                stage.atMost(stage.below, reaching(stage.ratio)),
                                                stage.below + stage.count)))
                        .map(Optional::orElseThrow);
    }

    private Stage stage(long[] utilities, int[] order, Goal held, int below) {
        int end = below + 1;
        while (end < order.length && compare(utilities, order[end], utilities, order[below]) == 0) {
            end++;
        }
        return new Stage(this, held, ratio(order[below], utilities[order[below]]), below, end - below);
    }
}
