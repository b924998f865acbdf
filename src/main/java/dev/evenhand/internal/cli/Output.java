package dev.evenhand.internal.cli;

import dev.evenhand.internal.io.AtomicFile;
import dev.evenhand.internal.problem.Words;
import dev.evenhand.model.InvalidInputException;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Standard output, or a file that appears whole or not at all. */
final class Output implements Closeable {
    private final @Nullable AtomicFile file;
    final OutputStream stream;

    Output(@Nullable Path path, List<String> inputs, Terminal terminal) throws IOException {
        if (path != null) {
            refuseOverwriting(path, inputs);
        }
        file = path == null || path.toString().equals("-") ? null : new AtomicFile(path);
        stream = file == null ? new BufferedOutputStream(terminal.out(), 1 << 16) : file.stream();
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
