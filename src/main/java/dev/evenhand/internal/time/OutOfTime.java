package dev.evenhand.internal.time;

/**
 * Ends a computation that has no partial answer, such as a rank, once even the overtime is used up. Whoever catches it
 * reports "unknown", and drops whatever the computation was changing.
 */
public final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutOfTime() {
        super("The time is up.", null, false, false);
    }
}
