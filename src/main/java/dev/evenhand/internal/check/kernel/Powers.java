package dev.evenhand.internal.check.kernel;

import java.math.BigInteger;

/** Bounds a huge power of a whole number by powers of two. Only the leading bits are kept, rounded to the safe side. */
final class Powers {
    /** With so many more bits than squarings, a bound is off by at most 1. */
    private static final int GUARD_BITS = 8;

    private Powers() {}

    /** An e for which {@code base^(2^squarings) <= 2^e}. The base is positive. */
    static BigInteger above(BigInteger base, int squarings, Effort effort) {
        return exponent(base, squarings, true, effort);
    }

    /** An e for which {@code base^(2^squarings) >= 2^e}. */
    static BigInteger below(BigInteger base, int squarings, Effort effort) {
        return exponent(base, squarings, false, effort);
    }

    /** The power so far is bounded by {@code leading * 2^dropped}. */
    private static BigInteger exponent(BigInteger base, int squarings, boolean up, Effort effort) {
        BigInteger leading = base;
        BigInteger dropped = BigInteger.ZERO;
        for (int done = 0; done < squarings; done++) {
            effort.spend(10L + squarings / 8);
            int excess = Math.max(0, leading.bitLength() - squarings - GUARD_BITS);
            leading = up ? leading.negate().shiftRight(excess).negate() : leading.shiftRight(excess);
            leading = leading.multiply(leading);
            dropped = dropped.add(BigInteger.valueOf(excess)).shiftLeft(1);
        }
        return dropped.add(
                BigInteger.valueOf(up ? leading.subtract(BigInteger.ONE).bitLength() : leading.bitLength() - 1));
    }
}
