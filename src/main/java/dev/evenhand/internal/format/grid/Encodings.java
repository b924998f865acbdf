package dev.evenhand.internal.format.grid;

import dev.evenhand.internal.file.TextFile;
import dev.evenhand.model.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;

/** Decodes a table: as Unicode if it is valid so, else as Windows-1252 if that gives plausible words. */
final class Encodings {
    private static final String MEND = " Save the table as \"CSV UTF-8\" or as xlsx.";
    private static final String PUNCTUATION = "\u00a0‘’“”–—…€«»°®™´·";
    private static final int LONGEST_ACCENT_RUN = 2;

    private Encodings() {}

    static String decode(byte[] bytes) {
        Charset unicode = TextFile.unicodeOf(bytes);
        String text;
        if (isValid(bytes, unicode)) {
            text = new String(bytes, unicode);
        } else if (unicode.equals(StandardCharsets.UTF_8)) {
            text = new String(bytes, Charset.forName("windows-1252"));
            refuseBinary(text);
            refuseOtherCodePages(text);
        } else {
            throw new InvalidInputException("The file is not valid " + unicode + " text." + MEND);
        }
        refuseBinary(text);
        // Old Windows programs end a file with Ctrl-Z.
        return text.substring(text.startsWith("\ufeff") ? 1 : 0, text.length() - (text.endsWith("\u001a") ? 1 : 0));
    }

    private static boolean isValid(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(1 << 14);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    private static void refuseBinary(String text) {
        if (text.indexOf(0) >= 0 || text.startsWith("%PDF")) {
            throw new InvalidInputException("The file is neither text nor an xlsx workbook." + MEND);
        }
    }

    /** Other code pages, read as Windows-1252, put symbols, capitals or long runs of accents inside words. */
    private static void refuseOtherCodePages(String text) {
        int run = 0;
        for (int k = 0; k < text.length(); k++) {
            char c = text.charAt(k);
            if (c < 128 || PUNCTUATION.indexOf(c) >= 0) {
                run = 0;
                continue;
            }
            char before = k == 0 ? ' ' : text.charAt(k - 1);
            char after = k + 1 == text.length() ? ' ' : text.charAt(k + 1);
            boolean odd = Character.isLetter(c)
                    ? Character.isUpperCase(c) && Character.isLowerCase(before)
                    : c == '\ufffd' || Character.isLetter(after) || (Character.isLetter(before) && c != '²');
            if (++run > LONGEST_ACCENT_RUN || odd) {
                throw new InvalidInputException(
                        "line " + text.substring(0, k + 1).lines().count()
                                + ": the encoding is neither UTF-8 nor Western European (Windows-1252), and the file does not say which code page it is in."
                                + MEND);
            }
        }
    }
}
