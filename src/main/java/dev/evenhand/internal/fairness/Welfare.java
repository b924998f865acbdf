package dev.evenhand.internal.fairness;

import dev.evenhand.internal.problem.Problem;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Nash welfare: how many agents have a positive value, and the product of those values. */
public record Welfare(int count, BigInteger product) implements Comparable<Welfare> {
    public static Welfare of(long[] utilities) {
        long[] positive =
                Arrays.stream(utilities).filter(utility -> utility > 0).toArray();
        return new Welfare(positive.length, product(positive, 0, positive.length));
    }

    /** By halves, so that thousands of factors take little time. */
    private static BigInteger product(long[] factors, int from, int to) {
        if (to - from < 2) {
            return BigInteger.valueOf(to == from ? 1 : factors[from]);
        }
        int middle = (from + to) >>> 1;
        return product(factors, from, middle).multiply(product(factors, middle, to));
    }

    @Override
    public int compareTo(Welfare other) {
        return count != other.count ? Integer.compare(count, other.count) : product.compareTo(other.product);
    }

    /** The product in the user's units. */
    public BigDecimal decimal(Problem problem) {
        return new BigDecimal(product, count * problem.values().scale());
    }

    /** The same as a decimal with no needless zeros. */
    public String digits(Problem problem) {
        String plain = decimal(problem).toPlainString();
        int end = plain.length();
        // BigDecimal takes quadratic time to strip them.
        while (problem.values().scale() > 0 && count > 0 && plain.charAt(end - 1) == '0') {
            end--;
        }
        return plain.substring(0, plain.charAt(end - 1) == '.' ? end - 1 : end);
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
