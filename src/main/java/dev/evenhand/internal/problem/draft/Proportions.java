package dev.evenhand.internal.problem.draft;

import dev.evenhand.internal.problem.Entitlements;
import dev.evenhand.internal.problem.Values;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns entitlements as people write them into the smallest whole numbers in the same proportion. */
final class Proportions {
    /** Products of values to these powers take a moment to work out exactly. Percentages with two decimals always fit. */
    private static final long MOST_BITS_OF_PRODUCT = 600_000;

    /** The root that gives a mean takes about as long as the product of values with this many bits. */
    private static final int LEAST_BITS_OF_VALUE = 10;

    private static final String NUMBER = "([0-9]{1,100}(?:\\.[0-9]{0,100})?(?:[eE][-+]?[0-9]{1,2})?|\\.[0-9]{1,100})";
    private static final Pattern FRACTION = Pattern.compile(NUMBER + "\\s*(?:/\\s*" + NUMBER + "|(%))?");

    private Proportions() {}

    static Entitlements of(Map<String, String> written, Names agents, Values values, int[] copies) {
        if (written.isEmpty()) {
            return Entitlements.equal(agents.size());
        }
        BigInteger[][] fractions = new BigInteger[agents.size()][];
        Arrays.setAll(fractions, agent -> new BigInteger[] {BigInteger.ONE, BigInteger.ONE});
        written.forEach((agent, text) -> fractions[agents.indexOf(agent, "entitlements")] =
                parse(text, "entitlements." + Words.printable(agent)));
        // Each against the first, so that a common multiple which is too large shows early.
        BigInteger multiple = BigInteger.ONE;
        BigInteger[] first = fractions[0];
        for (int agent = 0; agent < fractions.length && multiple.bitLength() < Long.SIZE; agent++) {
            fractions[agent] = reduced(fractions[agent][0].multiply(first[1]), fractions[agent][1].multiply(first[0]));
            multiple = multiple.divide(multiple.gcd(fractions[agent][1])).multiply(fractions[agent][1]);
        }
        long[] weights = new long[fractions.length];
        double bits = 0;
        for (int agent = 0; agent < weights.length; agent++) {
            BigInteger weight = multiple.multiply(fractions[agent][0]).divide(fractions[agent][1]);
            weights[agent] = weight.longValue();
            bits += weight.doubleValue() * bitsOfTotal(values.rows()[agent], copies);
        }
        if (multiple.bitLength() >= Long.SIZE || bits > MOST_BITS_OF_PRODUCT) {
            Map.Entry<String, String> finest = Collections.max(
                    written.entrySet(),
                    Comparator.comparingInt(entry -> entry.getValue().length()));
            throw new InvalidInputException(
                    "entitlements." + Words.printable(finest.getKey()) + ": with " + Words.quote(finest.getValue())
                            + " the proportions are too fine to work with exactly. Write fractions, such as \"1/3\" for 0.333333, or round to percentages with two decimals.");
        }
        return new Entitlements(weights);
    }

    private static int bitsOfTotal(long[] row, int[] copies) {
        long total = IntStream.range(0, row.length)
                .mapToLong(good -> Math.abs(row[good]) * copies[good])
                .sum();
        return Math.max(LEAST_BITS_OF_VALUE, Long.SIZE - Long.numberOfLeadingZeros(total));
    }

    private static BigInteger[] parse(String text, String place) {
        Matcher parts = FRACTION.matcher(text.strip());
        if (parts.matches()) {
            BigDecimal above = new BigDecimal(parts.group(1));
            BigDecimal below =
                    new BigDecimal(parts.group(3) != null ? "100" : Objects.requireNonNullElse(parts.group(2), "1"));
            int scale = Math.max(above.scale(), below.scale());
            if (above.signum() > 0 && below.signum() > 0) {
                return reduced(
                        above.scaleByPowerOfTen(scale).toBigIntegerExact(),
                        below.scaleByPowerOfTen(scale).toBigIntegerExact());
            }
        }
        throw new InvalidInputException(
                place + ": found " + Words.quote(text) + ". Give a number above 0, or a fraction such as \"1/3\".");
    }

    private static BigInteger[] reduced(BigInteger numerator, BigInteger denominator) {
        BigInteger common = numerator.gcd(denominator);
        return new BigInteger[] {numerator.divide(common), denominator.divide(common)};
    }
}
