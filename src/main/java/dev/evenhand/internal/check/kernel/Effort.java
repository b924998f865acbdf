package dev.evenhand.internal.check.kernel;

import dev.evenhand.internal.time.Clock;

/** Keeps the kernel within its time and its memory, whatever a proof asks of it. */
record Effort(Clock clock) {
    static final String LATE = "could not be checked in time";

    /** Ends a check that can say neither yes nor no. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent(String reason) {
            super(reason, null, false, false);
        }
    }

    void spend(long steps) {
        if (!clock.spend(steps)) {
            throw new Spent(LATE);
        }
    }

    void needRoom(long needed, long most) {
        if (needed > most) {
            throw new Spent("is too large to check");
        }
    }
}
