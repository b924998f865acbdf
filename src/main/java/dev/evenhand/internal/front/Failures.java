package dev.evenhand.internal.front;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.json.JsonText;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Status;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What to tell a user when a call ends in an exception. Never a stack trace. */
public final class Failures {
    private Failures() {}

    public static String describe(Throwable failure) {
        if (failure instanceof InvalidInputException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return "Java ran out of memory with " + megabytes
                    + " MB. Give it more, for example with EVENHAND_JAVA_OPTS=-Xmx" + 4 * megabytes + "m.";
        }
        Throwable cause =
                failure instanceof UncheckedIOException unchecked ? requireNonNull(unchecked.getCause()) : failure;
        if (cause instanceof IOException) {
            String reason = cause instanceof NoSuchFileException
                    ? "its folder does not exist"
                    : cause instanceof AccessDeniedException
                            ? "permission is denied"
                            : cause instanceof FileSystemException file && file.getReason() != null
                                    ? file.getReason()
                                    : cause.getMessage();
            return "The output could not be written: " + reason + ". Check its folder and the free space.";
        }
        return "Internal error: "
                + (failure.getMessage() == null ? failure.getClass().getSimpleName() : failure.getMessage())
                + " No claim is made. Please report it, with the input.";
    }

    /** The result for input that could not be used, or for a failure. */
    public static Map<String, @Nullable Object> result(@Nullable String name, Throwable failure) {
        return result(
                name, failure instanceof InvalidInputException ? Status.INVALID : Status.UNKNOWN, describe(failure));
    }

    public static Map<String, @Nullable Object> result(@Nullable String name, Status status, String message) {
        return JsonText.withoutNulls("format", 1, "name", name, "status", status, "message", message, "seconds", 0);
    }
}
