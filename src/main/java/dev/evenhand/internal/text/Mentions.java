package dev.evenhand.internal.text;

import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Settings in messages. A reader marks the place, and each front end spells the setting in its own way: as a flag, a
 * parameter or a Java call. {@link Words#printable} keeps the marks out of users' text.
 */
public final class Mentions {
    static final char OPENING = '\ufdd0';
    static final char CLOSING = '\ufdd1';
    private static final Pattern MARKED = Pattern.compile(OPENING + "([A-Z_]+)=([^" + CLOSING + "]*)" + CLOSING);

    private Mentions() {}

    public static String of(Setting setting) {
        return of(setting, "");
    }

    public static String of(Setting setting, String value) {
        return OPENING + setting.name() + "=" + Words.printable(value) + CLOSING;
    }

    public static String spell(String message, BiFunction<Setting, String, String> spelling) {
        return MARKED.matcher(message)
                .replaceAll(mention ->
                        Matcher.quoteReplacement(spelling.apply(Setting.valueOf(mention.group(1)), mention.group(2))));
    }

    /** Runs a reader, and spells the settings in its complaint. */
    public static <T> T spelt(BiFunction<Setting, String, String> spelling, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InvalidInputException e) {
            String message = spell(String.valueOf(e.getMessage()), spelling);
            Throwable cause = firstOtherCause(e);
            throw cause == null ? new InvalidInputException(message) : new InvalidInputException(message, cause);
        }
    }

    /** The complaints on the way hold marks, which a stack trace would print. */
    private static @Nullable Throwable firstOtherCause(Throwable thrown) {
        Throwable cause = thrown;
        while (cause instanceof InvalidInputException) {
            cause = cause.getCause();
        }
        return cause;
    }
}
