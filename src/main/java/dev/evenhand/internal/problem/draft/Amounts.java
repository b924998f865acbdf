package dev.evenhand.internal.problem.draft;

import dev.evenhand.internal.problem.Values;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A decimal that is the same for all agents, or is given by name. */
public record Amounts(@Nullable BigDecimal shared, Map<String, BigDecimal> byName) {
    public static final Amounts UNSET = new Amounts(null, Map.of());

    public static Amounts of(BigDecimal shared) {
        return new Amounts(shared, Map.of());
    }

    public static Amounts of(Map<String, BigDecimal> byName) {
        return new Amounts(null, new LinkedHashMap<>(byName));
    }

    public boolean isSet() {
        return shared != null || !byName.isEmpty();
    }

    Stream<BigDecimal> all() {
        return Stream.concat(Stream.ofNullable(shared), byName.values().stream());
    }

    /** As whole numbers, of which {@code 10^scale} make 1. */
    long[] spread(Names names, int scale, long otherwise, String place) {
        long[] amounts = new long[names.size()];
        Arrays.fill(amounts, shared == null ? otherwise : scaled(shared, scale, place));
        byName.forEach((name, amount) ->
                amounts[names.indexOf(name, place)] = scaled(amount, scale, place + "." + Words.printable(name)));
        return amounts;
    }

    private static long scaled(BigDecimal amount, int scale, String place) {
        if (amount.signum() < 0) {
            throw new InvalidInputException(place + ": " + amount + " is negative. Give 0 or more.");
        }
        if (amount.scaleByPowerOfTen(scale).compareTo(BigDecimal.valueOf(Values.LARGEST_SUM)) > 0) {
            throw new InvalidInputException(place + ": " + amount + " is too large to add up exactly in steps of "
                    + BigDecimal.ONE.movePointLeft(scale) + ". Round the budget's numbers, or choose a larger unit.");
        }
        return amount.scaleByPowerOfTen(scale).longValueExact();
    }
}
