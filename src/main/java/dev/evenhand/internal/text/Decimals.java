package dev.evenhand.internal.text;

import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Supplier;

/** Checks the numbers that users give. */
public final class Decimals {
    private Decimals() {}

    /** Refuses a number that is too long to be a real one. */
    public static BigDecimal inRange(BigDecimal value, Supplier<String> place) {
        // The zeros of 1e100 written out in full are no digits to keep.
        int digits = value.precision() > Maxima.DIGITS && value.precision() <= Maxima.DIGITS + 2 * Maxima.EXPONENT
                ? value.stripTrailingZeros().precision()
                : value.precision();
        if (digits > Maxima.DIGITS
                || (value.signum() != 0 && Math.abs((long) value.precision() - value.scale() - 1) > Maxima.EXPONENT)) {
            throw new InvalidInputException(place.get() + ": " + Words.quote(value.toString())
                    + " is out of range. A number may have " + Maxima.DIGITS + " digits and an exponent from -"
                    + Maxima.EXPONENT + " to " + Maxima.EXPONENT + ".");
        }
        return value.signum() == 0 ? BigDecimal.ZERO : value;
    }

    /** A program's number, as the decimal that it prints as. */
    public static BigDecimal of(Number number, Supplier<String> place) {
        try {
            return inRange(new BigDecimal(number.toString()), place);
        } catch (NumberFormatException e) {
            throw new InvalidInputException(place.get() + ": found " + number + ". Give a finite number.", e);
        }
    }

    /** A value from a program. */
    public static BigDecimal value(BigDecimal value, Supplier<String> place) {
        return notNegative(
                value, place, "correct it. For chores, give the costs with no minus sign and call chores().");
    }

    /** A value from a file, for which there is a setting that reads it as 0. */
    public static BigDecimal checked(BigDecimal value, Supplier<String> place) {
        return value.signum() >= 0
                ? inRange(value, place)
                : notNegative(
                        value,
                        place,
                        "correct it, or use " + Mentions.of(Setting.NEGATIVE_AS_ZERO)
                                + ". For chores, give the costs with no minus sign and use "
                                + Mentions.of(Setting.CHORES) + ".");
    }

    private static BigDecimal notNegative(BigDecimal value, Supplier<String> place, String mend) {
        if (inRange(value, place).signum() < 0) {
            throw new InvalidInputException(
                    place.get() + ": the value " + value + " is negative. Goods are worth 0 or more: " + mend);
        }
        return inRange(value, place);
    }

    /** With no needless zeros, and no exponent. */
    public static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
    }
}
