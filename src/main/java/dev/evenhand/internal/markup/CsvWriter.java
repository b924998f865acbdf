package dev.evenhand.internal.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedWriter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/** Writes CSV that a spreadsheet opens with the right accents, and without running any text as a formula. */
public final class CsvWriter implements Flushable {
    /**
     * Where a formula could start: at the head of a cell, or where a spreadsheet that splits at semicolons or tabs would
     * see one. Text that already has apostrophes there gets one more, so that a reader can always undo the escape.
     */
    private static final Pattern FORMULA = Pattern.compile("^(?='*+[=+\\-@\t\r])|(?<=[;\t\r\n])(?=['\" ]*+[=+\\-@])");

    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;|\"\t\r\n]|^[\\s#]|\\s$");

    private final Writer text;

    /** Starts with a byte-order mark, without which Excel does not take the file for UTF-8. */
    public CsvWriter(OutputStream out) throws IOException {
        text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        text.write('\uFEFF');
    }

    public static String escape(String text) {
        return FORMULA.matcher(text).replaceAll("'");
    }

    /** Numbers are written in full, and anything else as escaped text. */
    public void row(List<?> cells) throws IOException {
        text.write(cells.stream().map(CsvWriter::cell).collect(joining(",", "", "\r\n")));
    }

    private static String cell(Object cell) {
        if (cell instanceof BigDecimal decimal) {
            return decimal.toPlainString();
        }
        String written = cell instanceof Number ? cell.toString() : escape(cell.toString());
        return NEEDS_QUOTES.matcher(written).find() ? '"' + written.replace("\"", "\"\"") + '"' : written;
    }

    @Override
    public void flush() throws IOException {
        text.flush();
    }
}
