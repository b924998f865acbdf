package dev.evenhand.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.file.Lines;
import dev.evenhand.internal.file.TextFile;
import dev.evenhand.model.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;

/** A file or standard input, as one document or as one a line. */
final class Input implements Closeable {
    /** One document. It is parsed only when it is asked for, so that a bad one does not stop the others. */
    record Item(String place, String fileName, InputStream bytes) {}

    final String name;
    final BufferedInputStream bytes;
    final boolean hasLines;

    Input(String file, Terminal terminal) throws IOException {
        name = file.equals("-") ? "standard input" : file;
        bytes = new BufferedInputStream(
                file.equals("-") ? terminal.in() : TextFile.within(file, () -> TextFile.open(path(file))));
        hasLines = file.equals("-") ? firstLineIsAnObject() : Lines.isNamed(file);
    }

    static Path path(String file) {
        try {
            return Path.of(file);
        } catch (InvalidPathException e) {
            throw new InvalidInputException(
                    "This is not a file name that the system accepts. If it has accents, use a UTF-8 locale.", e);
        }
    }

    /** It must not wait for a second line, which may come only after the first answer. */
    private boolean firstLineIsAnObject() throws IOException {
        bytes.mark(Integer.MAX_VALUE - 8);
        int first = 0;
        int last = 0;
        for (int next = bytes.read(); next >= 0 && (next != '\n' || first == 0); next = bytes.read()) {
            if (next > ' ' && next < 0x7F) {
                first = first == 0 ? next : first;
                last = next;
            }
        }
        bytes.reset();
        bytes.mark(0);
        return first == '{' && last == '}';
    }

    Iterator<Item> items() {
        if (!hasLines) {
            return List.of(new Item(name, name, bytes)).iterator();
        }
        Lines lines = new Lines(TextFile.within(name, () -> TextFile.reader(bytes)));
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return TextFile.within(name, lines::hasNext);
            }

            @Override
            public Item next() {
                Lines.Line line = lines.next();
                return new Item(
                        name + ", line " + line.number(),
                        ".json",
                        new ByteArrayInputStream(line.text().getBytes(UTF_8)));
            }
        };
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
