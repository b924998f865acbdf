package dev.evenhand.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.check.Outcome;
import dev.evenhand.internal.io.JsonLines;
import dev.evenhand.internal.io.JsonText;
import dev.evenhand.internal.io.Text;
import dev.evenhand.internal.report.html.HtmlReport;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/** The forms in which an outcome can be written. */
public enum Format {
    TEXT,
    JSON,
    HTML,
    CSV,
    XLSX;

    /** The format that a file's name suggests. */
    public static Optional<Format> ofFile(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return JsonLines.isNamed(name)
                ? Optional.of(JSON)
                : Arrays.stream(values())
                        .filter(format -> name.endsWith("." + format))
                        .findFirst();
    }

    /** Whether one file can hold the results of several instances. */
    public boolean takesSeveral() {
        return this == TEXT || this == JSON;
    }

    public void write(Outcome outcome, boolean oneOfSeveral, OutputStream out) throws IOException {
        switch (this) {
            case TEXT ->
                writeText(out, text -> {
                    TextReport.write(outcome, text);
                    text.append(oneOfSeveral ? "\n" : "");
                });
            case JSON -> writeJson(JsonReport.document(outcome), oneOfSeveral, out);
            case HTML -> writeText(out, text -> HtmlReport.page(outcome).writeTo(text));
            case CSV -> CsvWriter.write(Sheets.flat(outcome), out);
            case XLSX -> XlsxWriter.write(Sheets.workbook(outcome), out);
        }
    }

    private static void writeText(OutputStream out, Consumer<Text> report) {
        Text text = new Text(new BufferedWriter(new OutputStreamWriter(out, UTF_8)));
        report.accept(text);
        text.flush();
    }

    public static void writeJson(Object document, boolean onOneLine, OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, UTF_8);
        JsonText.write(document, !onOneLine, text);
        text.write('\n');
        text.flush();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
