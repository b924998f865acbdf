package dev.evenhand.internal.cli;

import dev.evenhand.internal.problem.Words;
import dev.evenhand.model.Cancellation;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;

/** What a command sees of the world. {@code interactive} says that a person watches the errors stream. */
public record Terminal(InputStream in, OutputStream out, PrintWriter err, boolean interactive, Cancellation interrupt) {
    void tell(String message) {
        err.println("evenhand: " + Words.printable(message));
    }

    /** Writes over the line before. */
    void show(String progress) {
        String line = Words.printable(progress);
        err.print("\r\033[K" + line.substring(0, Math.min(line.length(), 79)));
        err.flush();
    }
}
