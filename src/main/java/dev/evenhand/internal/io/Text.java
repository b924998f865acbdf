package dev.evenhand.internal.io;

import java.io.IOException;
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

    public Text append(Object part) {
        try {
            out.write(part.toString());
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
