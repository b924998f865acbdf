package dev.evenhand.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.evenhand.internal.file.TextFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.util.regex.Pattern;

/** The families of file that have a reader. */
public enum FileKind {
    JSON("JSON", "json", "jsonl", "ndjson"),
    PREFLIB("a PrefLib file", "cat", "soc", "soi", "toc", "toi"),
    TABLE("a table", "csv", "tsv", "xlsx", "xlsm", "xls", "ods");

    private static final int SNIFFED_BYTES = 4096;
    private static final Pattern JSON_START = Pattern.compile("\\s*+(?:\\{|\\[\\s*+[\\[{\"\\d\\]]|\\z)");
    private static final Pattern PREFLIB_HEADER =
            Pattern.compile("(?im)^[ \\t]*+#[ \\t]*+(?:DATA TYPE|NUMBER ALTERNATIVES|ALTERNATIVE NAME \\d+)[ \\t]*+:");
    private static final Pattern PREFLIB_START = Pattern.compile("\\s*+\\d++:(?: ++\\d| *+\\{)");

    final String description;
    private final String extensions;

    FileKind(String description, String... extensions) {
        this.description = description;
        this.extensions = "(?is).*\\.(?:" + String.join("|", extensions) + ")";
    }

    /** By the name's extension, else by the first bytes, which stay unread. */
    public static FileKind of(String fileName, BufferedInputStream bytes) {
        for (FileKind kind : values()) {
            if (fileName.matches(kind.extensions)) {
                return kind;
            }
        }
        try {
            bytes.mark(SNIFFED_BYTES);
            // What is sought is ASCII, so without zeros and a byte-order mark every encoding looks alike.
            String head = new String(bytes.readNBytes(SNIFFED_BYTES), ISO_8859_1)
                    .replace("\0", "")
                    .replaceFirst("^(?:\\xEF\\xBB\\xBF|\\xFF\\xFE|\\xFE\\xFF)", "");
            bytes.reset();
            if (JSON_START.matcher(head).lookingAt()) {
                return JSON;
            }
            return PREFLIB_HEADER.matcher(head).find()
                            || PREFLIB_START.matcher(head).lookingAt()
                    ? PREFLIB
                    : TABLE;
        } catch (IOException e) {
            throw TextFile.unreadable(e);
        }
    }
}
