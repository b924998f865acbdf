package dev.evenhand.internal.format;

import dev.evenhand.internal.format.json.InstanceWriter;
import dev.evenhand.internal.format.workbook.InstanceWorkbook;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.OutputFormat;
import dev.evenhand.model.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Writes an instance in a form that the {@link Loader} reads. */
public final class Saver {
    private Saver() {}

    public static void save(Problem problem, OutputFormat format, OutputStream out) throws IOException {
        switch (format) {
            case JSON, JSON_LINE -> JsonText.write(InstanceWriter.document(problem), format == OutputFormat.JSON, out);
            case XLSX ->
                InstanceWorkbook.write(
                        problem,
                        (bytes, account) ->
                                Loader.load("", new ByteArrayInputStream(bytes), ReadOptions.defaults(), account),
                        out);
            case TEXT, HTML, CSV ->
                throw new InvalidInputException(
                        "An instance cannot be written as " + format + ". Write it as JSON or xlsx.");
        }
    }
}
