package dev.evenhand.internal.result;

import dev.evenhand.model.Verification;

/**
 * A verification, with what the result came to.
 *
 * @param subject what the result says, so that a true "no" is not read as approval
 */
public record Scrutiny(Verification verification, Subject subject) {
    /** What a result says, in short. */
    public enum Subject {
        ANSWER,
        NOT_EF1,
        BROKEN_LIMIT,
        IMPOSSIBLE,
        NO_ANSWER,
        /** The time ran out before all of it was checked. */
        UNCHECKED
    }

    public boolean isComplete() {
        return subject != Subject.UNCHECKED;
    }
}
