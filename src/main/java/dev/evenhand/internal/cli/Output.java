package dev.evenhand.internal.cli;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.file.AtomicFile;
import dev.evenhand.internal.front.Format;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Standard output, or a file that appears whole or not at all. */
final class Output implements Closeable {
    private static final Pattern EXTENSION = Pattern.compile(".+\\.(\\p{Alpha}\\p{Alnum}{0,6})");

    /** These promise no format. */
    private static final Set<String> PLAIN_EXTENSIONS = Set.of("txt", "text", "out", "log", "tmp");

    private final @Nullable AtomicFile file;
    final OutputStream stream;

    Output(@Nullable Path path, List<String> inputs, Terminal terminal) throws IOException {
        if (path != null) {
            refuseOverwriting(path, inputs);
        }
        file = path == null || path.toString().equals("-") ? null : new AtomicFile(path);
        stream = file == null ? new BufferedOutputStream(terminal.out(), 1 << 16) : file.stream();
    }

    static void warnOfMisleadingName(@Nullable Path path, Format format, Terminal terminal) {
        Matcher name = EXTENSION.matcher(path == null ? "" : String.valueOf(path.getFileName()));
        if (name.matches()
                && !Format.ofFile(requireNonNull(path)).equals(Optional.of(format))
                && !PLAIN_EXTENSIONS.contains(name.group(1).toLowerCase(Locale.ROOT))) {
            terminal.tell(
                    "warning: " + path + " is written as " + format + ", not as " + name.group(1)
                            + ". A result named .txt, .json, .html, .csv or .xlsx gets that format. For a PDF, print the .html.");
        }
    }

    static void refuseOverwriting(Path path, List<String> inputs) throws IOException {
        for (String input : inputs) {
            Path source = Input.path(input.equals("-") ? "/dev/stdin" : input);
            if (Files.isRegularFile(path) && Files.exists(source) && Files.isSameFile(path, source)) {
                throw new InvalidInputException(
                        Words.printable(path.toString())
                                + " is an input of this command, and would be overwritten. Choose another name for the output.");
            }
        }
    }

    void commit() throws IOException {
        stream.flush();
        if (file != null) {
            file.commit();
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
