package dev.evenhand.model;

import java.util.Locale;

/** How far a question was answered. */
public enum Status {
    /** The answer is proved best. For shares: every share is exact. */
    OPTIMAL,
    /** An answer, with nothing to optimise or no proof in time. */
    FEASIBLE,
    /** Proved: no allocation is as asked, or the allocation given to certify breaks a limit. */
    INFEASIBLE,
    /** No answer in time. */
    UNKNOWN,
    /** Bad input. Only in files of results: the library throws {@link InvalidInputException}. */
    INVALID;

    /** {@return the name in results, such as {@code optimal}} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
