package dev.evenhand.internal.file;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** The lines of a JSON Lines file that are not blank, one at a time. */
public final class Lines implements Iterator<Lines.Line> {
    /** Lines are numbered from 1. */
    public record Line(long number, String text) {}

    private final BufferedReader reader;
    private long number;
    private @Nullable Line next;

    public Lines(BufferedReader reader) {
        this.reader = reader;
    }

    public static boolean isNamed(String file) {
        return file.toLowerCase(Locale.ROOT).matches("(?s).*\\.(jsonl|ndjson)");
    }

    @Override
    public boolean hasNext() {
        try {
            while (next == null) {
                String text = reader.readLine();
                if (text == null) {
                    return false;
                }
                number++;
                next = text.isBlank() ? null : new Line(number, text);
            }
            return true;
        } catch (IOException e) {
            throw TextFile.unreadable(e);
        }
    }

    @Override
    public Line next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        Line line = requireNonNull(next);
        next = null;
        return line;
    }
}
