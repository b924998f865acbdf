package dev.evenhand.internal.time;

import dev.evenhand.model.Cancellation;
import dev.evenhand.model.Options;
import java.time.Duration;

/** Starts the clock of one call. */
public final class Clocks {
    /** How long past the limit the steps may take without which there would be no answer. */
    private static final Duration LEAST_GRACE = Duration.ofMillis(500);

    /** The polynomial rules get a few passes over the values, which is less time than reading them took. */
    private static final long GRACE_NANOS_PER_VALUE = 20;

    private Clocks() {}

    /** Besides the user's switch and this one, an interrupt of the calling thread ends it. */
    public static Clock start(long values, Options options, Cancellation own) {
        Cancellation users = options.cancellation().orElse(own);
        Thread caller = Thread.currentThread();
        return Clock.of(
                options.timeLimit(),
                LEAST_GRACE.plusNanos(GRACE_NANOS_PER_VALUE * values),
                () -> own.isCancelled() || users.isCancelled() || caller.isInterrupted());
    }
}
