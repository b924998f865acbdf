package dev.evenhand.internal.fairness;

import dev.evenhand.internal.problem.Entitlements;
import dev.evenhand.internal.problem.Problem;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Nash welfare: the total entitlement of the agents who have a positive value, and the product of those values, each to the power of its entitlement. */
public record Welfare(int count, BigInteger product) implements Comparable<Welfare> {
    /** Each of up to 10,000 terms and sums errs by under 2^-51 of the whole, which comes to less than this. */
    private static final double LOG_ERROR = 1e-10;

    public static Welfare of(long[] utilities, Entitlements entitlements) {
        int[] positive = IntStream.range(0, utilities.length)
                .filter(agent -> utilities[agent] > 0)
                .toArray();
        return new Welfare(
                (int) Arrays.stream(positive).mapToLong(entitlements::of).sum(),
                product(
                        k -> BigInteger.valueOf(utilities[positive[k]]).pow((int) entitlements.of(positive[k])),
                        0,
                        positive.length));
    }

    /** By halves, so that thousands of factors take little time. */
    private static BigInteger product(IntFunction<BigInteger> factors, int from, int to) {
        if (to - from < 2) {
            return to == from ? BigInteger.ONE : factors.apply(from);
        }
        int middle = (from + to) >>> 1;
        return product(factors, from, middle).multiply(product(factors, middle, to));
    }

    /** As their welfares compare. Logarithms settle all but near ties, which spares the huge products of fine entitlements. */
    static int compare(long[] first, long[] second, Entitlements entitlements) {
        long lead = 0;
        double difference = 0;
        double size = 0;
        for (int agent = 0; agent < first.length; agent++) {
            if (first[agent] != second[agent]) {
                double one = Math.log((double) Math.max(1, first[agent])) * entitlements.of(agent);
                double other = Math.log((double) Math.max(1, second[agent])) * entitlements.of(agent);
                lead += entitlements.of(agent) * (Long.signum(first[agent]) - Long.signum(second[agent]));
                difference += one - other;
                size += one + other;
            }
        }
        if (lead != 0 || size == 0) {
            return Long.signum(lead);
        }
        return Math.abs(difference) > size * LOG_ERROR
                ? (int) Math.signum(difference)
                : of(first, entitlements).compareTo(of(second, entitlements));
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
