package dev.evenhand.internal.report.sheet;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.markup.CsvWriter;
import dev.evenhand.internal.markup.Sheet;
import dev.evenhand.internal.markup.XlsxWriter;
import dev.evenhand.internal.result.Outcome;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Writes an outcome for spreadsheets. */
public final class Spreadsheets {
    private Spreadsheets() {}

    public static void writeCsv(Outcome outcome, OutputStream out) throws IOException {
        Sheet sheet = Sheets.flat(outcome);
        CsvWriter csv = new CsvWriter(out);
        csv.row(sheet.header());
        try {
            sheet.rows().get().forEachOrdered(cells -> {
                try {
                    csv.row(cells);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
        csv.flush();
    }

    public static void writeXlsx(Outcome outcome, OutputStream out) throws IOException {
        XlsxWriter.write(Sheets.workbook(outcome), out);
    }
}
