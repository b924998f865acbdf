package dev.evenhand.internal.format.table;

import dev.evenhand.internal.file.TextFile;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.draft.Draft;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tables as people save them: CSV, TSV, pasted cells or xlsx, told apart by content. */
public final class Tables {
    /** What each row of a table stands for. */
    public enum Rows {
        AGENTS,
        GOODS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What the user says of a table. With {@code agents}, so many agents share its one column of values. */
    public record Hints(@Nullable Rows rows, @Nullable Integer agents, boolean negativeAsZero) {}

    private static final String CATEGORIES_SHEET = "categories";

    private Tables() {}

    /** The values, and the limits in their columns or on a sheet named categories. */
    public static Draft instance(InputStream bytes, Hints hints) {
        List<Grid> sheets = sheets(bytes, Integer.MAX_VALUE);
        Grid values = valuesSheet(sheets);
        Draft draft = values.read(
                table -> PairTable.fits(table) ? PairTable.read(table, hints) : MatrixTable.read(table, hints));
        sheets.stream()
                .filter(sheet -> !sheet.equals(values) && sheet.isNamed(CATEGORIES_SHEET))
                .forEach(sheet -> sheet.read(table -> LimitColumns.addTable(draft, table)));
        return draft;
    }

    /** Adds a table of good, category and perhaps max. A category that the draft already has is extended. */
    public static void addCategories(Draft draft, InputStream bytes) {
        List<Grid> sheets = sheets(bytes, Integer.MAX_VALUE);
        sheets.stream()
                .filter(sheet -> sheet.isNamed(CATEGORIES_SHEET))
                .findFirst()
                .orElse(sheets.get(0))
                .read(table -> LimitColumns.addTable(draft, table));
    }

    /** The goods of each agent, from a table with the columns agent and good and a row per copy. */
    public static Map<String, List<String>> allocation(InputStream bytes, Problem problem) {
        return sheets(bytes, 1).get(0).read(table -> AllocationTable.read(table, problem));
    }

    private static List<Grid> sheets(InputStream in, int most) {
        byte[] bytes;
        try {
            bytes = in.readNBytes(TableCapacity.FILE_BYTES + 1);
        } catch (IOException e) {
            throw TextFile.unreadable(e);
        }
        TableCapacity.checkFile(bytes.length);
        List<Grid> sheets =
                isWorkbook(bytes) ? Workbooks.read(bytes, most) : List.of(DelimitedText.read(Encodings.decode(bytes)));
        if (sheets.isEmpty() || sheets.get(0).height() == 0) {
            throw new InvalidInputException(
                    "The table is empty. Give a header, such as good, Alice, Bob, and rows below it.");
        }
        return sheets;
    }

    /** A zip archive, or the container of the old .xls. It asks no library, as text must be read without that one. */
    private static boolean isWorkbook(byte[] bytes) {
        String signature = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, Integer.BYTES));
        return signature.equals("504b0304") || signature.equals("d0cf11e0");
    }

    private static Grid valuesSheet(List<Grid> sheets) {
        List<Predicate<Grid>> signs = List.of(
                sheet -> !sheet.isNamed(CATEGORIES_SHEET), sheet -> sheet.isNamed("values"), Grid::holdsNumbers);
        List<Grid> candidates = sheets;
        for (Predicate<Grid> sign : signs) {
            List<Grid> fitting = candidates.stream().filter(sign).toList();
            candidates = fitting.isEmpty() ? candidates : fitting;
        }
        if (candidates.size() > 1) {
            throw new InvalidInputException("The sheets "
                    + Words.list(candidates.stream()
                            .map(sheet -> Words.quote(sheet.name()))
                            .toList()) + " could each hold the values. Rename the right one to \"values\".");
        }
        return candidates.get(0);
    }
}
