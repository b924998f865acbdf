package dev.evenhand.internal.cli;

import dev.evenhand.internal.io.JsonLines;
import dev.evenhand.internal.io.TextFile;
import dev.evenhand.model.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** A file or standard input, as one document or as one a line. */
final class Input implements Closeable {
    /** One document. It is read only when it is asked for, so that a bad one does not stop the others. */
    record Item(String place, Supplier<BufferedReader> text) {}

    final String name;
    final BufferedInputStream bytes;
    final boolean hasLines;

    Input(String file, Terminal terminal) throws IOException {
        name = file.equals("-") ? "standard input" : file;
        bytes = new BufferedInputStream(
                file.equals("-") ? terminal.in() : TextFile.within(file, () -> TextFile.open(path(file))));
        hasLines = file.equals("-") ? firstLineIsAnObject() : JsonLines.isNamed(file);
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
            return List.of(new Item(name, () -> TextFile.reader(bytes))).iterator();
        }
        JsonLines lines = new JsonLines(TextFile.within(name, () -> TextFile.reader(bytes)));
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return TextFile.within(name, lines::hasNext);
            }

            @Override
            public Item next() {
                JsonLines.Line line = lines.next();
                return new Item(
                        name + ", line " + line.number(), () -> new BufferedReader(new StringReader(line.text())));
            }
        };
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
