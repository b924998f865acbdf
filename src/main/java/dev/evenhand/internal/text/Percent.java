package dev.evenhand.internal.text;

import dev.evenhand.model.Interval;
import dev.evenhand.model.InvalidInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Ratios for people. Rounding never makes a claim stronger. */
public final class Percent {
    /** Results round their ratios outward to so many places. */
    public static final int RATIO_PLACES = 9;

    private static final BigDecimal SHARP = BigDecimal.ONE.movePointLeft(RATIO_PLACES);

    private static final Pattern GAP = Pattern.compile("((?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][-+]?[0-9]+)?) ?(%?)");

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

    /** A part from 0 to below 1, written as a decimal or as a percentage. */
    public static double parseGap(String text, String place) {
        Matcher parts = GAP.matcher(text.strip());
        double gap = parts.matches()
                ? Double.parseDouble(parts.group(1)) / (parts.group(2).isEmpty() ? 1 : 100)
                : 1;
        if (gap >= 1) {
            throw new InvalidInputException(
                    place + ": found " + Words.quote(text) + ". Give a part from 0 to below 1, such as 0.001 or 0.1%.");
        }
        return gap;
    }
}
