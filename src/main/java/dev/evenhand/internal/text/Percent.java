package dev.evenhand.internal.text;

import dev.evenhand.model.Interval;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Ratios for people. Rounding never makes a claim stronger. */
public final class Percent {
    /** Results round their ratios outward to so many places. */
    public static final int RATIO_PLACES = 9;

    private static final BigDecimal SHARP = BigDecimal.ONE.movePointLeft(RATIO_PLACES);

    private Percent() {}

    /** Whether the ends differ by rounding alone. */
    public static boolean isSharp(Interval ratio) {
        return ratio.upper().subtract(ratio.lower()).compareTo(SHARP) <= 0;
    }

    public static String of(Interval ratio) {
        return below(ratio.lower()) + (isSharp(ratio) ? "" : " to " + above(ratio.upper()));
    }

    public static String below(BigDecimal ratio) {
        return of(ratio, RoundingMode.FLOOR);
    }

    public static String above(BigDecimal ratio) {
        return of(ratio, RoundingMode.CEILING);
    }

    private static String of(BigDecimal ratio, RoundingMode rounding) {
        return ratio.movePointRight(2)
                        .setScale(2, rounding)
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }
}
