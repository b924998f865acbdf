package dev.evenhand.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.function.Consumer;

/** Text on its way out. Unlike a {@code PrintWriter} it does not hide a full disk or a closed pipe. */
public record Text(Writer out) {
    /** What a report writes, as one string. */
    public static String collect(Consumer<Text> report) {
        StringWriter text = new StringWriter();
        report.accept(new Text(text));
        return text.toString();
    }

    /** Writes a report in UTF-8. */
    public static void write(OutputStream bytes, Consumer<Text> report) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
        try {
            report.accept(new Text(out));
        } catch (UncheckedIOException e) {
            throw requireNonNull(e.getCause());
        }
        out.flush();
    }

    public Text append(Object part) {
        try {
            out.write(part.toString());
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
