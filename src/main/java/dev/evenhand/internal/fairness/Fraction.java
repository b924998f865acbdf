package dev.evenhand.internal.fairness;

import dev.evenhand.internal.problem.Values;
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

    public int signum() {
        return numerator.signum();
    }

    /** Rounded to so many places, with no needless zeros. */
    public BigDecimal decimal(int places, RoundingMode rounding) {
        BigDecimal stripped = new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), places, rounding)
                .stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
    }

    /** Rounded down, and held within the range in which every sum of values lies with room to spare. */
    public long floor() {
        return clamped(decimal(0, RoundingMode.FLOOR));
    }

    /** Rounded up, and held as {@link #floor} is. */
    public long ceiling() {
        return clamped(decimal(0, RoundingMode.CEILING));
    }

    private static long clamped(BigDecimal whole) {
        BigDecimal far = BigDecimal.valueOf(2 * Values.LARGEST_SUM);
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
