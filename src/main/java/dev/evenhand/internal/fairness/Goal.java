package dev.evenhand.internal.fairness;

import dev.evenhand.internal.problem.Entitlements;
import dev.evenhand.internal.problem.Values;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A set of allocations that prices can rule out: those that meet the demands, every level and the target. "Nothing is
 * better" comes to a few goals that nothing reaches. Whatever reaches a goal still does if an agent's value rises, but
 * for envy.
 */
public record Goal(Demands demands, List<Level> levels, Target target) {
    /** Below every value. */
    public static final long NO_FLOOR = -2 * Values.LARGEST_SUM;

    /** The agents whose values are below their thresholds weigh at most {@code most} together. */
    public record Level(long[] thresholds, long[] weights, long most) {
        public long weightBelow(int agent, long utility) {
            return utility < thresholds[agent] ? weights[agent] : 0;
        }

        private boolean implies(Level other) {
            return most <= other.most
                    && Arrays.equals(weights, other.weights)
                    && isNowhereBelow(thresholds, other.thresholds);
        }
    }

    /** How the agents' values are put together. */
    public enum Total {
        NONE,
        SUM,
        /** Of the positive values, each to the power of its entitlement. */
        PRODUCT
    }

    /** The values come to at least this. */
    public record Target(Total total, BigInteger least) {
        public static final Target NONE = new Target(Total.NONE, BigInteger.ZERO);

        private boolean implies(Target other) {
            return other.total == Total.NONE || (total == other.total && least.compareTo(other.least) >= 0);
        }
    }

    public static Goal of(Demands demands) {
        return new Goal(demands, List.of(), Target.NONE);
    }

    public long[] floors() {
        return demands.floors();
    }

    public Goal withFloors(long[] more) {
        long[] floors = floors().clone();
        Arrays.setAll(floors, agent -> Math.max(floors[agent], more[agent]));
        return new Goal(new Demands(demands.notion(), floors), levels, target);
    }

    /** Whether these values meet the floors, the levels and the target. Envy is not a matter of values alone. */
    public boolean isReachedBy(long[] utilities, Entitlements entitlements) {
        return demands.floorsAreMet(utilities)
                && levels.stream()
                        .allMatch(level -> IntStream.range(0, utilities.length)
                                        .mapToLong(agent -> level.weightBelow(agent, utilities[agent]))
                                        .sum()
                                <= level.most)
                && switch (target.total) {
                    case NONE -> true;
                    case SUM ->
                        BigInteger.valueOf(Arrays.stream(utilities).sum()).compareTo(target.least) >= 0;
                    case PRODUCT ->
                        Welfare.of(utilities, entitlements).product().compareTo(target.least) >= 0;
                };
    }

    /** A level that lets nobody stay below is kept as floors. */
    public Goal with(Level level) {
        return level.most == 0
                ? withFloors(level.thresholds)
                : new Goal(
                        demands,
                        Stream.concat(levels.stream(), Stream.of(level)).toList(),
                        target);
    }

    public Goal with(Total total, BigInteger least) {
        return new Goal(demands, levels, new Target(total, least));
    }

    /** Whether it plainly follows, part by part, that whatever reaches this goal reaches the other. */
    public boolean implies(Goal other) {
        Notion own = demands.notion();
        Notion others = other.demands.notion();
        return (others == null || (own != null && own.compareTo(others) >= 0))
                && target.implies(other.target)
                && isNowhereBelow(floors(), other.floors())
                && other.levels.stream().allMatch(this::implies);
    }

    private boolean implies(Level other) {
        return isNowhereBelow(floors(), other.thresholds) || levels.stream().anyMatch(level -> level.implies(other));
    }

    private static boolean isNowhereBelow(long[] first, long[] second) {
        for (int agent = 0; agent < first.length; agent++) {
            if (first[agent] < second[agent]) {
                return false;
            }
        }
        return true;
    }

    static long[] ones(int count) {
        long[] ones = new long[count];
        Arrays.fill(ones, 1);
        return ones;
    }
}
