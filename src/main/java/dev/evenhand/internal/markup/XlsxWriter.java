package dev.evenhand.internal.markup;

import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes sheets as an Excel workbook. Text goes in string cells, which are never run as formulas. */
public final class XlsxWriter {
    private static final int MOST_CHARACTERS = 32_767;
    private static final int MOST_DIGITS = 15;
    private static final int MOST_EXPONENT = 290;
    private static final int NARROWEST = 8;
    private static final int WIDEST = 70;
    private static final int CHARACTERS_IN_A_LINE = 68;
    private static final double POINTS_FOR_A_LINE = 14.5;
    private static final int MOST_PLACES_SHOWN = 4;

    /** In characters. A wider sheet is printed sideways. */
    private static final int UPRIGHT_PAGE = 100;

    /** In characters. A wider sheet would be too small to read on one page. */
    private static final int SIDEWAYS_PAGE = 220;

    private static final String HEADER_FILL = "E6F0F1";
    private static final int ROWS_HELD = 1_000;

    /** What XML cannot hold, and an underscore that Excel would take for the start of such a character's code. */
    private static final Pattern CODED = Pattern.compile(
            "[\\x00-\\x08\\x0B-\\x1F\\x{D800}-\\x{DFFF}\\x{FFFE}\\x{FFFF}]|_(?=[xX]\\p{XDigit}{4}(?:[_\\x00-\\x08\\x0B-\\x1F\\x{D800}-\\x{DFFF}\\x{FFFE}\\x{FFFF}]))");

    private XlsxWriter() {}

    public static void write(List<Sheet> sheets, OutputStream out) throws IOException {
        // Measuring comes first, so that a refusal leaves no half-written workbook.
        List<int[]> widths = sheets.stream().map(XlsxWriter::measure).toList();
        Workbook book = new Workbook(out, "Evenhand", null);
        book.setActiveTab(IntStream.range(0, sheets.size())
                .filter(k -> sheets.get(k).rows().get().findAny().isPresent())
                .findFirst()
                .orElse(0));
        for (int k = 0; k < sheets.size(); k++) {
            fill(book.newWorksheet(sheets.get(k).name()), sheets.get(k), widths.get(k));
        }
        book.finish();
    }

    private static int[] measure(Sheet sheet) {
        if (sheet.rows().get().skip(Worksheet.MAX_ROWS - 1).findAny().isPresent()) {
            throw new InvalidInputException("The sheet " + sheet.name() + " needs more than the " + Worksheet.MAX_ROWS
                    + " rows that xlsx allows. Save it as CSV.");
        }
        int[] widths = sheet.header().stream().mapToInt(String::length).toArray();
        sheet.rows().get().forEachOrdered(cells -> {
            for (int column = 0; column < widths.length; column++) {
                String text = text(cells.get(column));
                if (text.length() > MOST_CHARACTERS) {
                    throw new InvalidInputException("The sheet " + sheet.name() + " needs a cell of " + text.length()
                            + " characters for " + Words.quote(text.substring(0, 20)) + ", and xlsx allows "
                            + MOST_CHARACTERS + ". Shorten the name, or save it as CSV.");
                }
                widths[column] = Math.max(
                        widths[column],
                        cells.get(column) instanceof BigDecimal
                                ? Math.min(text.length() + 2, MOST_DIGITS + 4)
                                : cells.get(column) instanceof String ? text.length() : 0);
            }
        });
        return widths;
    }

    private static void fill(Worksheet target, Sheet sheet, int[] widths) throws IOException {
        layOut(target, widths);
        target.header(sheet.name(), Position.LEFT);
        for (int column = 0; column < widths.length; column++) {
            int at = column;
            boolean figures = sheet.rows()
                    .get()
                    .limit(ROWS_HELD)
                    .map(cells -> cells.get(at))
                    .filter(cell -> !cell.equals(""))
                    .allMatch(cell -> !(cell instanceof String));
            target.value(0, column, coded(sheet.header().get(column)));
            target.style(0, column)
                    .bold()
                    .fillColor(HEADER_FILL)
                    .horizontalAlignment(figures && column > 0 ? "right" : "left")
                    .set();
        }
        Iterator<List<Object>> rows = sheet.rows().get().iterator();
        for (int row = 1; rows.hasNext(); row++) {
            List<Object> cells = rows.next();
            int lines = cells.stream()
                    .mapToInt(cell -> text(cell).length() / CHARACTERS_IN_A_LINE + 1)
                    .max()
                    .orElse(1);
            boolean tall = cells.stream().anyMatch(cell -> text(cell).length() > WIDEST);
            // Spreadsheets do not all find the height of wrapped text by themselves.
            if (tall) {
                target.rowHeight(row, Math.min(Worksheet.MAX_ROW_HEIGHT, lines * POINTS_FOR_A_LINE));
            }
            for (int column = 0; column < widths.length; column++) {
                put(target, row, column, cells.get(column), tall, widths[column] > WIDEST);
            }
            if (row % ROWS_HELD == 0) {
                target.flush();
            }
        }
        target.finish();
    }

    private static void layOut(Worksheet target, int[] widths) {
        int total = 0;
        for (int column = 0; column < widths.length; column++) {
            int width = Math.max(NARROWEST, Math.min(WIDEST, widths[column])) + 2;
            target.width(column, width);
            total += width;
        }
        target.freezePane(0, 1);
        target.repeatRows(0);
        target.pageOrientation(total > UPRIGHT_PAGE ? "landscape" : "portrait");
        target.setFitToPage(total <= SIDEWAYS_PAGE);
        target.fitToWidth((short) 1);
        target.fitToHeight((short) 0);
    }

    private static void put(
            Worksheet target, int row, int column, Object cell, boolean inTallRow, boolean amongSentences) {
        String format = null;
        if (cell instanceof Sheet.Percentage part && survives(part.ratio())) {
            target.value(row, column, part.ratio());
            format = "0.00%_W";
        } else if (cell instanceof BigDecimal number && survives(number)) {
            target.value(row, column, number);
            format = formatOf(number.stripTrailingZeros());
        } else if (!text(cell).isEmpty()) {
            target.value(row, column, coded(text(cell)));
        }
        if (format != null || inTallRow || amongSentences) {
            StyleSetter style = target.style(row, column)
                    .verticalAlignment(inTallRow ? "top" : "bottom")
                    .wrapText(inTallRow && cell instanceof String);
            style = format == null ? style : style.format(format);
            (amongSentences ? style.horizontalAlignment("left") : style).set();
        }
    }

    /** None where a spreadsheet's own format does as well. */
    private static @Nullable String formatOf(BigDecimal number) {
        int wholeDigits = number.precision() - number.scale();
        if (wholeDigits < -1 || (wholeDigits < 4 && number.scale() <= MOST_PLACES_SHOWN)) {
            return null;
        }
        return "#,##0"
                + (number.scale() <= 0
                        ? ""
                        : "." + "0".repeat(Math.max(2, Math.min(MOST_PLACES_SHOWN, number.scale()))));
    }

    /** Whether a spreadsheet, which holds numbers as doubles, keeps every digit. */
    private static boolean survives(BigDecimal number) {
        BigDecimal digits = number.stripTrailingZeros();
        return digits.precision() <= MOST_DIGITS && Math.abs(digits.scale()) <= MOST_EXPONENT;
    }

    private static String text(Object cell) {
        return cell instanceof Sheet.Percentage part
                ? part.ratio().toPlainString()
                : cell instanceof BigDecimal number ? number.toPlainString() : cell.toString();
    }

    private static String coded(String text) {
        return CODED.matcher(text)
                .replaceAll(match -> String.format(
                        Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
    }
}
