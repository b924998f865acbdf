package dev.evenhand.internal.problem;

import java.util.Arrays;
import java.util.stream.LongStream;

/** Each agent's claim, as the smallest whole numbers in the right proportion. */
public final class Entitlements {
    private static final long FAR = 2 * Values.LARGEST_SUM;

    private final long[] weights;
    private final long total;

    /** They are positive, have no common divisor, and add up to less than 2^31. */
    public Entitlements(long[] weights) {
        this.weights = weights;
        total = Arrays.stream(weights).sum();
    }

    public static Entitlements equal(int agents) {
        return new Entitlements(LongStream.generate(() -> 1).limit(agents).toArray());
    }

    public long of(int agent) {
        return weights[agent];
    }

    public long[] weights() {
        return weights;
    }

    public long total() {
        return total;
    }

    public boolean areEqual() {
        return total == weights.length;
    }

    /** What the agent would have if they had as much for their entitlement as the other has with this amount. Rounded up. */
    public long matching(long amount, int agent, int other) {
        if (weights[agent] == weights[other]) {
            return amount;
        }
        long each = Math.floorDiv(amount, weights[other]);
        long rest = Math.floorMod(amount, weights[other]) * weights[agent];
        return Math.abs(each) >= FAR / weights[agent]
                ? Long.signum(each) * FAR
                : each * weights[agent] + (rest + weights[other] - 1) / weights[other];
    }
}
