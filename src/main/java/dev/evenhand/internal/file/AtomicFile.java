package dev.evenhand.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/** Writes a file whole or not at all. */
public final class AtomicFile implements Closeable {
    private final Path target;
    private final @Nullable Path draft;
    private final OutputStream stream;

    public AtomicFile(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        boolean exists = Files.exists(file);
        // A device or a pipe cannot be replaced, and a link should stay a link.
        boolean special = exists && !Files.isRegularFile(file);
        target = exists && !special ? file.toRealPath() : file.toAbsolutePath();
        draft = special
                ? null
                : target.resolveSibling(
                        ".evenhand-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
        stream = new BufferedOutputStream(Files.newOutputStream(draft == null ? target : draft), 1 << 16);
        if (exists
                && draft != null
                && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        }
    }

    public static void write(Path file, String text) throws IOException {
        try (AtomicFile out = new AtomicFile(file)) {
            out.stream.write(text.getBytes(UTF_8));
            out.commit();
        }
    }

    public OutputStream stream() {
        return stream;
    }

    public void commit() throws IOException {
        stream.close();
        if (draft != null) {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    /** Leaves the old file as it was, unless the new one was committed. */
    @Override
    public void close() throws IOException {
        try {
            stream.close();
        } finally {
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
