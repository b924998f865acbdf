package dev.evenhand.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Supplier;

/** Opens text as people save it: in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
public final class TextFile {
    private static final int SNIFFED_BYTES = 4;

    private TextFile() {}

    public static InputStream open(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InvalidInputException("This is a folder. Name a file in it.");
            }
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public static InvalidInputException unreadable(IOException cause) {
        String message;
        if (cause instanceof NoSuchFileException) {
            message = "There is no such file. Check its name and folder.";
        } else if (cause instanceof AccessDeniedException) {
            message = "It may not be read. Check its permissions.";
        } else if (cause instanceof CharacterCodingException) {
            message =
                    "It is not valid Unicode text, and may be in a Windows code page, whose encoding cannot be told from the bytes. Save it as UTF-8.";
        } else {
            message = "It could not be read: " + cause.getMessage() + ".";
        }
        return new InvalidInputException(message, cause);
    }

    /** Bytes that are not valid in the encoding end in an error, never in a wrong character. */
    public static BufferedReader reader(InputStream bytes) {
        try {
            BufferedInputStream in = new BufferedInputStream(bytes, 1 << 16);
            in.mark(SNIFFED_BYTES);
            byte[] head = in.readNBytes(SNIFFED_BYTES);
            in.reset();
            BufferedReader text =
                    new BufferedReader(new InputStreamReader(in, unicodeOf(head).newDecoder()), 1 << 16);
            text.mark(1);
            if (text.read() != 0xFEFF) {
                text.reset();
            }
            return text;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public static Charset unicodeOf(byte[] head) {
        if (head.length < SNIFFED_BYTES) {
            return UTF_8;
        }
        if (head[2] == 0 && head[3] == 0 && head[0] != 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head[0] == 0 && head[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((head[0] == (byte) 0xFF && head[1] == (byte) 0xFE) || head[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return (head[0] == (byte) 0xFE && head[1] == (byte) 0xFF) || head[0] == 0 ? StandardCharsets.UTF_16BE : UTF_8;
    }

    /** Runs a reader, and puts the name of the file or line before its complaints. */
    public static <T> T within(String place, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(Words.printable(place) + ": " + e.getMessage(), e);
        }
    }
}
