package dev.evenhand.internal.problem.limit;

import java.util.Optional;

/** What one limit keeps count of while a bundle changes. The bundle always obeys the upper limits. */
public interface Tally {
    /** Whether one more copy stays within the upper limits. */
    boolean canAdd(int good);

    /** Whether a held good can go without falling below a lower limit. */
    boolean canDrop(int good);

    /** Whether a held good can make way for another, with no limit newly broken. */
    boolean canSwap(int out, int in);

    /** The held goods that can make way for this one, if it is quicker to list them than to ask about each. */
    default Optional<int[]> swappableFor(int in) {
        return Optional.empty();
    }

    boolean meetsMins();

    /** The goods of a lower limit that is not met, or none if all are. */
    int[] lacking();

    void add(int good);

    void remove(int good);
}
