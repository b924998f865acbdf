package dev.evenhand.internal.search;

import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Merit;
import java.math.BigInteger;

/** Between logarithms and the products that they bound. */
public final class Logarithms {
    /** Of a double's 53, so that the rounding below is the only one. */
    private static final int BITS_KEPT = 50;

    private Logarithms() {}

    /** A ceiling on Nash welfare with so many positive agents, whose product is at least e to this power. */
    public static Merit asMerit(long positive, double log) {
        double power = Math.max(0, log) / Math.log(2);
        int shift = Math.max(0, (int) power - BITS_KEPT);
        // The power is off by a few parts in 10^16 of itself, and Math.pow by one more: the margin is over ten times
        // that.
        double margin = 1 + 1e-12 + power * 1e-14;
        long leading = (long) Math.ceil(Math.pow(2, power - shift) * margin);
        return new Merit(positive, Fraction.of(BigInteger.valueOf(leading).shiftLeft(shift)));
    }
}
