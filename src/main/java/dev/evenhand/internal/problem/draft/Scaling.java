package dev.evenhand.internal.problem.draft;

import dev.evenhand.internal.problem.Values;
import dev.evenhand.model.InvalidInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns decimals into whole numbers on one scale: exactly if they fit, else rounded to the finest scale that does. */
public final class Scaling {
    private static final BigDecimal ROOM = BigDecimal.valueOf(Values.LARGEST_SUM);

    private Scaling() {}

    static Values scale(List<DecimalRow> rows, int[] copies, boolean chores) {
        Set<DecimalRow> distinct = new LinkedHashSet<>(rows);
        int scale = 0;
        BigDecimal largest = BigDecimal.ZERO;
        for (DecimalRow row : distinct) {
            scale = Math.max(scale, row.places());
            largest = largest.max(row.total(copies));
        }
        // Rounding may add half a step to each copy.
        BigDecimal rounding =
                BigDecimal.valueOf(Arrays.stream(copies).asLongStream().sum() / 2 + copies.length);
        BigDecimal room = ROOM.divide(BigDecimal.valueOf(rows.size()), 0, RoundingMode.FLOOR)
                .subtract(rounding);
        if (room.signum() <= 0) {
            throw new InvalidInputException("copies: there are too many to add up. Give smaller counts.");
        }
        while (largest.scaleByPowerOfTen(scale).compareTo(room) > 0) {
            scale--;
        }
        boolean rounded = false;
        IdentityHashMap<DecimalRow, long[]> scaled = new IdentityHashMap<>();
        Map<LongBuffer, long[]> equalRows = new HashMap<>();
        for (DecimalRow row : distinct) {
            rounded |= !row.isExactAt(scale);
            long[] whole =
                    chores ? Arrays.stream(row.scaled(scale)).map(cost -> -cost).toArray() : row.scaled(scale);
            scaled.put(row, equalRows.computeIfAbsent(LongBuffer.wrap(whole), unused -> whole));
        }
        return new Values(rows.stream().map(scaled::get).toArray(long[][]::new), scale, rounded, chores);
    }
}
