package dev.evenhand.internal.cli;

import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Cancellation;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;

/** What a command sees of the world. {@code interactive} says that a person watches the errors stream. */
public record Terminal(InputStream in, OutputStream out, PrintWriter err, boolean interactive, Cancellation interrupt) {
    private static final int PROGRESS_WIDTH = 79;

    void tell(String message) {
        err.println("evenhand: " + Words.printable(message));
    }

    /** Writes over the line before. */
    void show(String progress) {
        String line = Words.printable(progress);
        // Spaces clear the line on every terminal, also on those of Windows that know no escape codes.
        err.print("\r" + (line + " ".repeat(PROGRESS_WIDTH)).substring(0, PROGRESS_WIDTH) + "\r");
        err.flush();
    }
}
