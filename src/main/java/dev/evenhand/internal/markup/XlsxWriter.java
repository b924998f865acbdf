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
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes sheets as an Excel workbook. Text goes in string cells, which are never run as formulas. */
public final class XlsxWriter {
    private static final int MOST_CHARACTERS = 32_767;
    private static final int MOST_DIGITS = 15;
    private static final int MOST_EXPONENT = 290;
    private static final int NARROWEST = 8;
    private static final int WIDEST = 100;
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
                widths[column] = Math.max(widths[column], text.length());
            }
        });
        return widths;
    }

    private static void fill(Worksheet target, Sheet sheet, int[] widths) throws IOException {
        target.freezePane(0, 1);
        for (int column = 0; column < widths.length; column++) {
            target.width(column, Math.max(NARROWEST, Math.min(WIDEST, widths[column])) + 2);
            target.value(0, column, sheet.header().get(column));
            target.style(0, column).bold().set();
        }
        Iterator<List<Object>> rows = sheet.rows().get().iterator();
        for (int row = 1; rows.hasNext(); row++) {
            List<Object> cells = rows.next();
            for (int column = 0; column < widths.length; column++) {
                Object cell = cells.get(column);
                String text = text(cell);
                if (cell instanceof BigDecimal number && survives(number)) {
                    target.value(row, column, number);
                } else if (!text.isEmpty()) {
                    target.value(row, column, coded(text));
                    if (text.length() > WIDEST) {
                        target.style(row, column).wrapText(true).set();
                    }
                }
            }
            if (row % ROWS_HELD == 0) {
                target.flush();
            }
        }
        target.finish();
    }

    /** Whether a spreadsheet, which holds numbers as doubles, keeps every digit. */
    private static boolean survives(BigDecimal number) {
        BigDecimal digits = number.stripTrailingZeros();
        return digits.precision() <= MOST_DIGITS && Math.abs(digits.scale()) <= MOST_EXPONENT;
    }

    private static String text(Object cell) {
        return cell instanceof BigDecimal number ? number.toPlainString() : cell.toString();
    }

    private static String coded(String text) {
        return CODED.matcher(text)
                .replaceAll(match -> String.format(
                        Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
    }
}
