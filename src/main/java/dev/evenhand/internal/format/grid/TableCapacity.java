package dev.evenhand.internal.format.grid;

import dev.evenhand.model.InvalidInputException;
import java.util.Locale;

/** The largest table that is accepted. */
public final class TableCapacity {
    public static final int FILE_BYTES = 32 << 20;
    static final int UNPACKED_BYTES = 128 << 20;
    static final int LINES = 1 << 20;
    static final int CELL_CHARACTERS = Short.MAX_VALUE;
    public static final int CELLS = 10_000_000;

    private TableCapacity() {}

    static void checkFile(long bytes) {
        checkBytes("The table is larger than ", bytes, FILE_BYTES);
    }

    static void checkUnpacked(long bytes) {
        checkBytes("The workbook unpacks to more than ", bytes, UNPACKED_BYTES);
    }

    public static void checkCells(long cells) {
        if (cells > CELLS) {
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "The table has more than %,d cells, the most that Evenhand takes. Delete unused rows and columns, or give the instance as JSON.",
                    CELLS));
        }
    }

    private static void checkBytes(String opening, long bytes, int most) {
        if (bytes > most) {
            throw new InvalidInputException(opening + (most >> 20)
                    + " MiB, the most that Evenhand takes. Delete what is not needed, or give the instance as JSON.");
        }
    }
}
