package dev.evenhand.internal.problem.draft;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row of non-negative decimals as they were read, before a common scale is known. Compact for large tables. */
public final class DecimalRow {
    private static final int LONG_DIGITS = 18;

    private long[] digits;
    private byte @Nullable [] places;
    private final Map<Integer, BigDecimal> wide = new HashMap<>();
    private int size;

    /** A row of this many zeros. */
    public DecimalRow(int size) {
        this.size = size;
        digits = new long[size];
    }

    public int size() {
        return size;
    }

    public void add(long whole) {
        if (size == digits.length) {
            resize(Math.max(8, size + size / 2));
        }
        digits[size++] = whole;
    }

    public void add(BigDecimal value) {
        add(0);
        set(size - 1, value);
    }

    /** Sets a cell that is still zero. */
    public void set(int position, BigDecimal value) {
        BigDecimal plain = value.stripTrailingZeros();
        if (plain.scale() < 0 && plain.precision() - plain.scale() <= LONG_DIGITS) {
            plain = plain.setScale(0, RoundingMode.UNNECESSARY);
        }
        if (plain.precision() > LONG_DIGITS || plain.scale() < 0 || plain.scale() > Byte.MAX_VALUE) {
            wide.put(position, plain);
            return;
        }
        digits[position] = plain.unscaledValue().longValueExact();
        if (plain.scale() != 0) {
            if (places == null) {
                places = new byte[digits.length];
            }
            places[position] = (byte) plain.scale();
        }
    }

    public BigDecimal get(int position) {
        BigDecimal value = wide.isEmpty() ? null : wide.get(position);
        return value != null ? value : BigDecimal.valueOf(digits[position], places == null ? 0 : places[position]);
    }

    /** Gives back the room that was kept for more cells. */
    public DecimalRow trimmed() {
        if (digits.length != size) {
            resize(size);
        }
        return this;
    }

    /** The most decimal places that a cell needs, and at least 0. */
    int places() {
        int most = 0;
        for (int k = 0; places != null && k < size; k++) {
            most = Math.max(most, places[k]);
        }
        for (BigDecimal value : wide.values()) {
            most = Math.max(most, value.scale());
        }
        return most;
    }

    BigDecimal total(int[] copies) {
        BigDecimal total = BigDecimal.ZERO;
        long wholes = 0;
        for (int k = 0; k < size; k++) {
            if (isWhole() && digits[k] < 1L << 40 && copies[k] == 1) {
                wholes += digits[k];
            } else {
                total = total.add(get(k).multiply(BigDecimal.valueOf(Math.max(1, copies[k]))));
            }
        }
        return total.add(BigDecimal.valueOf(wholes));
    }

    boolean isExactAt(int scale) {
        return scale >= places()
                || IntStream.range(0, size)
                        .allMatch(k -> get(k).stripTrailingZeros().scale() <= scale);
    }

    long[] scaled(int scale) {
        if (scale == 0 && isWhole()) {
            return trimmed().digits;
        }
        long[] row = new long[size];
        for (int k = 0; k < size; k++) {
            row[k] = get(k).scaleByPowerOfTen(scale)
                    .setScale(0, RoundingMode.HALF_EVEN)
                    .longValueExact();
        }
        return row;
    }

    private boolean isWhole() {
        return places == null && wide.isEmpty();
    }

    private void resize(int length) {
        digits = Arrays.copyOf(digits, length);
        if (places != null) {
            places = Arrays.copyOf(places, length);
        }
    }
}
