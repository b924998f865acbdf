package dev.evenhand.internal.format.grid;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number as it is written, with its meaning under a decimal point and under a decimal comma; null where it has none. */
public record Numeral(
        @Nullable BigDecimal withPoint, @Nullable BigDecimal withComma) {
    private static final int LONGEST = 1000;
    private static final int LONG_DIGITS = 18;
    private static final String CURRENCY =
            "(?:US|AU|CA|NZ|HK|[ACR])?\\p{Sc}|USD|EUR|GBP|CHF|JPY|CAD|AUD|INR|SEK|NOK|DKK|PLN|kr\\.?|zł|Kč";
    private static final Pattern DRESSED = Pattern.compile("'?(?<sign>[-+−–(])?\\h*(?<before>" + CURRENCY
            + ")?\\h*(?<innerSign>[-−(])?(?<digits>[\\d.,](?:[\\d.,'’\\h]*[\\d.])?)(?<exponent>[eE][-+]?\\d+)?\\h*(?:(?<percent>%)|(?<after>"
            + CURRENCY + "))?(?<closing>\\))?");
    private static final Pattern ACCOUNTING_ZERO = Pattern.compile("\\p{Sc}\\h*-|-\\h+\\p{Sc}");
    private static final Pattern POINT = notation("\\.", ",");
    private static final Pattern COMMA = notation(",", "\\.");
    private static final Pattern GROUP_MARKS = Pattern.compile("\\D");
    private static final String TIME = "\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?.{0,20}";
    private static final Pattern DATE = Pattern.compile(
            "(?i)(?:\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d\\d(?:\\d\\d)?|\\d\\d?[- ](?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*(?:[- ]\\d{2,4})?)(?:,?[ T]"
                    + TIME + ")?|" + TIME);
    private static final Numeral TEXT = new Numeral(null, null);

    private static Pattern notation(String decimal, String group) {
        return Pattern.compile("(\\d*|[1-9]\\d{0,2}(?:[" + group + "'’\\h]\\d{3})++|[1-9]\\d?(?:"
                + (group.equals(",") ? "," : " ") + "\\d\\d(?!\\d))++,\\d{3})(?:" + decimal + "(\\d*))?");
    }

    public static boolean isNumber(String text) {
        return isWhole(text) || isPlainDecimal(text) || !of(text).equals(TEXT);
    }

    /** A date, a time of day, or both. */
    public static boolean isDate(String text) {
        return text.length() <= LONGEST && DATE.matcher(text).matches();
    }

    /** Digits with a point that cannot be one between thousands. */
    static boolean isPlainDecimal(String text) {
        int point = text.indexOf('.');
        return point > 0
                && (text.length() - point != ".000".length() || text.charAt(0) == '0')
                && isWhole(text.substring(0, point))
                && isWhole(text.substring(point + 1));
    }

    /** Near enough to compare sizes; not a number if the text is none. */
    public static double roughly(String text) {
        if (isWhole(text)) {
            return (double) Long.parseLong(text);
        }
        if (isPlainDecimal(text)) {
            return Double.parseDouble(text);
        }
        Numeral numeral = of(text);
        BigDecimal value = numeral.withPoint != null ? numeral.withPoint : numeral.withComma;
        return value == null ? Double.NaN : value.doubleValue();
    }

    /** Plain digits that fit a long. */
    public static boolean isWhole(String text) {
        for (int k = 0; k < text.length(); k++) {
            if (text.charAt(k) < '0' || text.charAt(k) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= LONG_DIGITS;
    }

    static Numeral of(String text) {
        if (text.length() > LONGEST) {
            return TEXT;
        }
        Matcher parts = DRESSED.matcher(text);
        if (!parts.matches()) {
            return ACCOUNTING_ZERO.matcher(text).matches() ? new Numeral(BigDecimal.ZERO, BigDecimal.ZERO) : TEXT;
        }
        String sign = part(parts, "sign") + part(parts, "innerSign");
        if (sign.length() > 1 || sign.equals("(") == part(parts, "closing").isEmpty()) {
            return TEXT;
        }
        boolean negative = !sign.isEmpty() && !sign.equals("+");
        Numeral numeral = new Numeral(value(parts, POINT, negative), value(parts, COMMA, negative));
        String currency = part(parts, "before") + part(parts, "after");
        // Money is written with two decimals, so three digits are thousands; but $1.234 is not German.
        if (numeral.isAmbiguous() && !currency.isEmpty()) {
            if (part(parts, "digits").contains(",")) {
                return part(parts, "after").isEmpty() ? new Numeral(numeral.withPoint, null) : numeral;
            }
            return part(parts, "after").equals("€") ? new Numeral(null, numeral.withComma) : numeral;
        }
        return numeral;
    }

    private static String part(Matcher parts, String name) {
        return Objects.requireNonNullElse(parts.group(name), "");
    }

    private static @Nullable BigDecimal value(Matcher parts, Pattern notation, boolean negative) {
        Matcher digits = notation.matcher(parts.group("digits"));
        if (!digits.matches()) {
            return null;
        }
        String whole = GROUP_MARKS.matcher(digits.group(1)).replaceAll("");
        String exponent = part(parts, "exponent");
        if (!exponent.isEmpty() && !whole.equals(digits.group(1))) {
            return null;
        }
        try {
            BigDecimal value = new BigDecimal(
                    (negative ? "-" : "") + whole + "." + Objects.requireNonNullElse(digits.group(2), "") + exponent);
            return part(parts, "percent").isEmpty() ? value : value.scaleByPowerOfTen(-2);
        } catch (NumberFormatException | ArithmeticException e) {
            return null;
        }
    }

    boolean isAmbiguous() {
        return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
    }
}
