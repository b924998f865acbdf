package dev.evenhand.internal.format.grid;

import dev.evenhand.internal.text.Decimals;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Words;
import java.math.BigDecimal;

/** Reads the numbers in some cells of a grid. Those that are clear settle what the likes of 1,234 mean. */
public final class NumberCells {
    private final Grid grid;
    private final int[] rows;
    private final int[] columns;

    private boolean surveyed;
    private boolean sawPoint;
    private boolean sawComma;
    private boolean sawBareComma;

    public NumberCells(Grid grid, int[] rows, int[] columns) {
        this.grid = grid;
        this.rows = rows;
        this.columns = columns;
    }

    public int count(int row, int column) {
        BigDecimal count = signed(row, column);
        if (count.signum() < 0
                || count.compareTo(BigDecimal.valueOf(Maxima.COPIES)) > 0
                || count.stripTrailingZeros().scale() > 0) {
            throw grid.error(
                    row,
                    column,
                    Words.quote(grid.text(row, column)) + " is not a count. Give a whole number from 0 to "
                            + Maxima.COPIES + ".");
        }
        return count.intValue();
    }

    /** The number as it is written, which may be negative. An empty cell is 0. */
    public BigDecimal signed(int row, int column) {
        String text = grid.label(row, column);
        if (text.isEmpty() || Numeral.isWhole(text)) {
            return text.isEmpty() ? BigDecimal.ZERO : BigDecimal.valueOf(Long.parseLong(text));
        }
        BigDecimal value = grid.isStoredNumber(row, column) || Numeral.isPlainDecimal(text)
                ? new BigDecimal(text)
                : parse(text, row, column);
        return Decimals.inRange(value, () -> grid.place(row, column));
    }

    private BigDecimal parse(String text, int row, int column) {
        Numeral numeral = Numeral.of(text);
        BigDecimal value = numeral.withPoint() == null || (numeral.isAmbiguous() && hasDecimalComma(text, row, column))
                ? numeral.withComma()
                : numeral.withPoint();
        if (value == null) {
            throw grid.error(
                    row,
                    column,
                    Words.quote(text)
                            + (text.startsWith("=")
                                    ? " is a formula whose result is not in the file. Open the file in a spreadsheet and save it again."
                                    : Numeral.isDate(text)
                                            ? " is a date. Give the cell the format of a number, and type the number again."
                                            : " is not a number. Write a number, or leave the cell empty."));
        }
        return value;
    }

    private boolean hasDecimalComma(String text, int row, int column) {
        survey();
        if (sawPoint != sawComma) {
            return sawComma;
        }
        if (!sawPoint && !sawBareComma && grid.isCommaSeparated()) {
            return false;
        }
        String digits = text.replaceAll("[^\\d.,]", "");
        throw grid.error(
                row,
                column,
                Words.quote(text) + " is ambiguous: its " + (text.contains(",") ? "comma" : "point")
                        + " may be a thousands separator or a decimal mark. Write " + digits.replaceAll("[.,]", "")
                        + " (and no thousands separators elsewhere) or " + digits + "0, or save the table as xlsx.");
    }

    private void survey() {
        if (surveyed) {
            return;
        }
        surveyed = true;
        for (int row : rows) {
            for (int column : columns) {
                String text = grid.text(row, column);
                if (!Numeral.isWhole(text) && !grid.isStoredNumber(row, column)) {
                    Numeral numeral = Numeral.of(text);
                    sawPoint |= numeral.withPoint() != null && numeral.withComma() == null;
                    sawComma |= numeral.withPoint() == null && numeral.withComma() != null;
                    sawBareComma |= numeral.isAmbiguous() && text.contains(",");
                }
            }
        }
    }
}
