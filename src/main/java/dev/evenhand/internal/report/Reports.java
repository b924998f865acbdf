package dev.evenhand.internal.report;

import dev.evenhand.internal.file.OptionalLibraries;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.report.html.HtmlReport;
import dev.evenhand.internal.report.json.JsonReport;
import dev.evenhand.internal.report.sheet.Spreadsheets;
import dev.evenhand.internal.report.text.TextReport;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.text.Text;
import dev.evenhand.model.OutputFormat;
import java.io.IOException;
import java.io.OutputStream;

/** Writes an outcome in any format, as a stream. */
public final class Reports {
    private Reports() {}

    public static void write(Outcome outcome, OutputFormat format, OutputStream out) throws IOException {
        switch (format) {
            case TEXT -> Text.write(out, text -> TextReport.write(outcome, text));
            case JSON, JSON_LINE -> JsonText.write(JsonReport.document(outcome), format == OutputFormat.JSON, out);
            case HTML -> Text.write(out, HtmlReport.page(outcome)::writeTo);
            case CSV -> Spreadsheets.writeCsv(outcome, out);
            case XLSX -> {
                try {
                    Spreadsheets.writeXlsx(outcome, out);
                } catch (NoClassDefFoundError e) {
                    throw OptionalLibraries.missing(e);
                }
            }
        }
    }
}
