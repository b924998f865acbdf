package dev.evenhand.internal.search.price;

import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.fairness.Merit;
import dev.evenhand.internal.fairness.Welfare;
import dev.evenhand.internal.problem.Entitlements;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.Logarithms;
import dev.evenhand.internal.search.Wholes;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A goal's target as a sum of scores, one per agent, in whole units. A score never falls as the value rises, and is
 * rounded up, while the threshold is rounded down. So what reaches the target reaches the threshold.
 */
final class Score {
    static final int UNIT_BITS = 36;

    /** The units in one natural logarithm, and roughly in an agent's part of a sum. */
    static final double UNIT = 0x1p36;

    /** Below every sum of scores and prices, and safe to add to one. */
    static final long IMPOSSIBLE = Long.MIN_VALUE / 4;

    /** Math.log and a few products err by under 2^-51 of their result. This is eight times as much. */
    private static final double ERROR = 0x1p-48;

    /** Leaves room for the prices in a long. */
    private static final int MOST_BITS_OF_SUM = 57;

    final Goal.Total total;

    /** In a sum, a value of 1 scores 2 to this power. */
    final int shift;

    /** In a product, an entitlement of 2 to this power scores a whole logarithm. */
    final int weightShift;

    /** For each agent, the units in one natural logarithm of their value. They are exact. */
    private final double[] units;

    Score(Problem problem, Goal.Total total) {
        this.total = total;
        Entitlements entitlements = problem.entitlements();
        weightShift = Wholes.bits(entitlements.total() / problem.agentCount()) - 1;
        units = Arrays.stream(entitlements.weights())
                .mapToDouble(weight -> Math.scalb(UNIT * weight, -weightShift))
                .toArray();
        long n = problem.agentCount();
        long all = total == Goal.Total.SUM
                ? IntStream.range(0, (int) n)
                        .mapToLong(agent -> Math.abs(problem.total(agent)))
                        .sum()
                : 0;
        shift = Math.min(UNIT_BITS - Wholes.bits(all / n / n), MOST_BITS_OF_SUM - Wholes.bits(all));
    }

    static long up(double units) {
        return (long) Math.ceil(units + Math.abs(units) * ERROR);
    }

    static long down(double units) {
        return -up(-units);
    }

    long of(int agent, long utility) {
        return switch (total) {
            case NONE -> 0;
            case SUM -> shift >= 0 ? utility << shift : -(-utility >> -shift);
            case PRODUCT -> utility <= 1 ? 0 : up(Math.log((double) utility) * units[agent]);
        };
    }

    long threshold(BigInteger least) {
        return switch (total) {
            case NONE -> 0;
            case SUM -> least.shiftLeft(shift).longValueExact();
            case PRODUCT -> down(Math.scalb(Welfare.log(least) * UNIT, -weightShift));
        };
    }

    /** How fast it rises near this value, in units. */
    double slopeAt(int agent, long utility) {
        return switch (total) {
            case NONE, PRODUCT -> units[agent] / Math.max(1, Math.abs(utility));
            case SUM -> Math.scalb(1.0, shift);
        };
    }

    /** The score less slope times value is highest here or at the next value. A product's range is not on both sides of 1. */
    long peak(int agent, double slope, long low, long high) {
        return switch (total) {
            case NONE -> low;
            case SUM -> slope < Math.scalb(1.0, shift) ? high : low;
            case PRODUCT -> Math.max(low, Math.min(high, (long) (units[agent] / slope)));
        };
    }

    /** The merit that scores of at most this sum come to, where there is a target. */
    Optional<Merit> asMerit(long tier, long sum) {
        return switch (total) {
            case NONE -> Optional.empty();
            case SUM -> Optional.of(Merit.of(Fraction.of(BigInteger.valueOf(sum).shiftRight(shift))));
            case PRODUCT -> Optional.of(Logarithms.asMerit(tier, Math.scalb(sum / UNIT, weightShift)));
        };
    }
}
