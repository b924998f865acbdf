package dev.evenhand.internal.verify;

import dev.evenhand.model.Verification;

/**
 * A verification, with what the result came to.
 *
 * @param subject what the result says, so that a true "no" is not read as approval
 */
public record Audit(Verification verification, Subject subject) {
    /** What a result says, in short. */
    public enum Subject {
        ANSWER,
        NOT_EF1,
        BROKEN_LIMIT,
        IMPOSSIBLE,
        NO_ANSWER
    }
}
