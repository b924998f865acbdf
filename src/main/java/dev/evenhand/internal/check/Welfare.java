package dev.evenhand.internal.check;

import dev.evenhand.internal.problem.Problem;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Nash welfare: how many agents have a positive value, and the product of those values. */
public record Welfare(int count, BigInteger product) implements Comparable<Welfare> {
    public static Welfare of(long[] utilities) {
        int count = 0;
        BigInteger product = BigInteger.ONE;
        for (long utility : utilities) {
            if (utility > 0) {
                count++;
                product = product.multiply(BigInteger.valueOf(utility));
            }
        }
        return new Welfare(count, product);
    }

    @Override
    public int compareTo(Welfare other) {
        return count != other.count ? Integer.compare(count, other.count) : product.compareTo(other.product);
    }

    /** The product in the user's units. */
    public BigDecimal decimal(Problem problem) {
        return new BigDecimal(product, count * problem.values().scale()).stripTrailingZeros();
    }

    /** A natural logarithm, right to about fifteen digits. */
    public static double log(BigInteger number) {
        int shift = Math.max(0, number.bitLength() - Long.SIZE);
        return Math.log(number.shiftRight(shift).doubleValue()) + shift * Math.log(2);
    }

    /** Whether the first values are as good for everyone and better for someone. */
    public static boolean dominates(long[] first, long[] second) {
        return !Arrays.equals(first, second)
                && IntStream.range(0, first.length).allMatch(agent -> first[agent] >= second[agent]);
    }
}
