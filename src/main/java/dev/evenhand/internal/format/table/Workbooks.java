package dev.evenhand.internal.format.table;

import dev.evenhand.internal.text.Maxima;
import dev.evenhand.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** Reads the visible sheets of an xlsx workbook. */
final class Workbooks {

    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[^0#]*[dmyhs][^#]*");

    private final Map<String, Boolean> dateFormats = new HashMap<>();
    private long cells;

    private Workbooks() {}

    /** The first so many sheets that are not empty. */
    static List<Grid> read(byte[] bytes, int most) {
        if (ReadableWorkbook.isOLE2Header(bytes)) {
            throw new InvalidInputException(
                    "This is an old .xls workbook, or one with a password. Save it as .xlsx without a password.");
        }
        try {
            return new Workbooks().sheets(bytes, new Archive(bytes), most);
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The parser reports damage through many kinds of unchecked exception.
            throw new InvalidInputException(
                    "The file is damaged, or is an archive other than an xlsx workbook (such as .ods or .zip). Open it in a spreadsheet and save it as .xlsx or CSV.",
                    e);
        }
    }

    private List<Grid> sheets(byte[] bytes, Archive archive, int most) throws IOException {
        List<Grid> grids = new ArrayList<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, false))) {
            for (Sheet sheet : book.getSheets().toList()) {
                boolean hidden = sheet.getVisibility() == SheetVisibility.HIDDEN
                        || sheet.getVisibility() == SheetVisibility.VERY_HIDDEN;
                Grid grid = new Grid(sheet.getName(), false);
                if (grids.size() < most && (!hidden || grid.isNamed("categories"))) {
                    grid.mergedRows.putAll(archive.mergedRows());
                    try (Stream<Row> rows = sheet.openStream()) {
                        rows.forEach(row -> add(row, grid));
                    }
                    if (grid.height() > 0) {
                        grids.add(grid);
                    }
                }
            }
        }
        return grids;
    }

    private void add(Row row, Grid grid) {
        cells += row.getCellCount();
        TableCapacity.checkCells(cells);
        for (Cell cell : row) {
            if (cell == null) {
                grid.addText("");
            } else {
                add(cell, grid);
            }
        }
        grid.endRow(row.getRowNum());
    }

    private void add(Cell cell, Grid grid) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            if (isDate(cell)) {
                grid.addText(cell.asDate().toString().replace("T00:00", ""));
            } else {
                grid.addNumber(asTyped(number, cell.getType() == CellType.FORMULA));
            }
        } else if (value != null) {
            grid.addText(unescaped(value.toString()));
        } else if (cell.getFormula() != null) {
            grid.addText("=" + cell.getFormula());
        } else {
            grid.addText(
                    cell.getType() == CellType.ERROR ? Objects.requireNonNullElse(cell.getRawValue(), "#N/A") : "");
        }
    }

    /** A workbook writes the characters that XML lacks as _x000D_ and the like. */
    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    /** A workbook stores 1.1 as 1.1000000000000001, and the result of 0.1 + 0.2 as 0.30000000000000004. */
    private static String asTyped(BigDecimal stored, boolean computed) {
        if (stored.scale() == 0 || Math.abs((long) stored.scale()) > Maxima.DIGITS) {
            return stored.toString();
        }
        BigDecimal shown = stored.round(SHOWN_DIGITS);
        return (computed || shown.doubleValue() == stored.doubleValue() ? shown : stored)
                .stripTrailingZeros()
                .toPlainString();
    }

    private boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        if (id != null && ((id >= 14 && id <= 22) || (id >= 45 && id <= 47))) {
            return true;
        }
        String format = cell.getDataFormatString();
        return format != null
                && dateFormats.computeIfAbsent(
                        format,
                        code -> DATE_FORMAT
                                .matcher(FORMAT_LITERALS.matcher(code).replaceAll(""))
                                .matches());
    }
}
