package dev.evenhand.internal.fairness;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.function.LongToIntFunction;

/** Roots of huge fractions, as decimals, found in whole numbers. */
final class Roots {
    /** Only a power within about one part in 2^150 of the fraction needs all of its digits. */
    private static final int LEADING_BITS = 192;

    /** A number's leading bits, and how many were dropped. */
    private record Brief(BigInteger leading, long dropped) {
        Brief times(Brief other) {
            BigInteger product = leading.multiply(other.leading);
            int excess = Math.max(0, product.bitLength() - LEADING_BITS);
            return new Brief(product.shiftRight(excess), dropped + other.dropped + excess);
        }

        /** The factor times a power, too low by less than one part in 2^160. */
        static Brief of(BigInteger factor, BigInteger base, int exponent) {
            Brief result = new Brief(factor, 0).times(new Brief(BigInteger.ONE, 0));
            Brief square = new Brief(base, 0);
            for (int rest = exponent; rest > 0; rest >>= 1, square = square.times(square)) {
                result = rest % 2 == 1 ? result.times(square) : result;
            }
            return result;
        }

        boolean isClearlyAbove(Brief other) {
            long lead = leading.bitLength() + dropped - other.leading.bitLength() - other.dropped;
            if (Math.abs(lead) > 1) {
                return lead > 0;
            }
            BigInteger own = leading.shiftLeft((int) (dropped - other.dropped) + 2 * LEADING_BITS);
            BigInteger others = other.leading.shiftLeft(2 * LEADING_BITS);
            return own.compareTo(others.add(others.shiftRight(150))) > 0;
        }
    }

    private Roots() {}

    /** The root of one positive number over another, in whole steps of {@code 10^-places}. */
    static BigDecimal of(BigInteger numerator, BigInteger denominator, int degree, int places, RoundingMode rounding) {
        // The estimate is only where the exact comparison starts.
        double estimate =
                Math.exp((Welfare.log(numerator) - Welfare.log(denominator)) / degree + places * Math.log(10));
        long steps = (long) estimate;
        LongToIntFunction compared = candidate ->
                compare(Fraction.of(BigDecimal.valueOf(candidate, places)), degree, numerator, denominator);
        while (compared.applyAsInt(steps) > 0) {
            steps--;
        }
        while (compared.applyAsInt(steps + 1) <= 0) {
            steps++;
        }
        return BigDecimal.valueOf(
                rounding == RoundingMode.CEILING && compared.applyAsInt(steps) < 0 ? steps + 1 : steps, places);
    }

    private static int compare(Fraction root, int degree, BigInteger numerator, BigInteger denominator) {
        if (root.signum() == 0) {
            return -1;
        }
        Brief left = Brief.of(denominator, root.numerator(), degree);
        Brief right = Brief.of(numerator, root.denominator(), degree);
        return left.isClearlyAbove(right)
                ? 1
                : right.isClearlyAbove(left)
                        ? -1
                        : root.numerator()
                                .pow(degree)
                                .multiply(denominator)
                                .compareTo(root.denominator().pow(degree).multiply(numerator));
    }
}
