package dev.evenhand.internal.fairness;

import dev.evenhand.internal.problem.Values;
import dev.evenhand.internal.text.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** An exact rational number in its lowest terms. The denominator is positive. */
public record Fraction(BigInteger numerator, BigInteger denominator) implements Comparable<Fraction> {
    public Fraction {
        if (!denominator.equals(BigInteger.ONE)) {
            BigInteger divisor = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
            numerator = numerator.divide(divisor);
            denominator = denominator.divide(divisor);
        }
    }

    public static Fraction of(long numerator, long denominator) {
        return new Fraction(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }

    public static Fraction of(long whole) {
        return of(whole, 1);
    }

    public static Fraction of(BigInteger whole) {
        return new Fraction(whole, BigInteger.ONE);
    }

    public static Fraction of(BigDecimal decimal) {
        return decimal.scale() > 0
                ? new Fraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()))
                : new Fraction(decimal.toBigInteger(), BigInteger.ONE);
    }

    public Fraction times(Fraction other) {
        return new Fraction(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    public Fraction over(Fraction other) {
        return new Fraction(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    public Fraction plus(Fraction other) {
        return new Fraction(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Fraction halfwayTo(Fraction other) {
        return plus(other).over(of(2));
    }

    public Fraction minus(Fraction other) {
        return plus(other.negated());
    }

    public Fraction negated() {
        return new Fraction(numerator.negate(), denominator);
    }

    public Fraction abs() {
        return signum() < 0 ? negated() : this;
    }

    public Fraction min(Fraction other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Fraction max(Fraction other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Compares two whole numbers, each over a positive divisor, with no reduction to lowest terms. */
    static int compareQuotients(long first, Fraction divisor, long second, Fraction otherDivisor) {
        return BigInteger.valueOf(first)
                .multiply(divisor.denominator)
                .multiply(otherDivisor.numerator)
                .compareTo(BigInteger.valueOf(second)
                        .multiply(otherDivisor.denominator)
                        .multiply(divisor.numerator));
    }

    /** Only to guide a search. */
    public double approximately() {
        return numerator.doubleValue() / denominator.doubleValue();
    }

    public int signum() {
        return numerator.signum();
    }

    /** Rounded to so many places, with no needless zeros. */
    public BigDecimal decimal(int places, RoundingMode rounding) {
        return Decimals.plain(new BigDecimal(numerator).divide(new BigDecimal(denominator), places, rounding));
    }

    /** Rounded down, and held within the range in which every sum of values lies with room to spare. */
    public long floor() {
        BigInteger[] parts = numerator.divideAndRemainder(denominator);
        return clamped(parts[1].signum() < 0 ? parts[0].subtract(BigInteger.ONE) : parts[0]);
    }

    /** Rounded up, and held as {@link #floor} is. */
    public long ceiling() {
        BigInteger[] parts = numerator.divideAndRemainder(denominator);
        return clamped(parts[1].signum() > 0 ? parts[0].add(BigInteger.ONE) : parts[0]);
    }

    private static long clamped(BigInteger whole) {
        BigInteger far = BigInteger.valueOf(2 * Values.LARGEST_SUM);
        return whole.min(far).max(far.negate()).longValueExact();
    }

    @Override
    public int compareTo(Fraction other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public String toString() {
        return numerator + (denominator.equals(BigInteger.ONE) ? "" : "/" + denominator);
    }
}
