package dev.evenhand.internal.search;

import dev.evenhand.internal.time.Clock;

/** Work that goes on in rounds of growing size, and has a true answer so far after each. */
public interface Search {
    /** Whether no further round would change the answer. */
    boolean isFinished();

    /** Does the next round, or as much of it as the time allows. */
    void advance(Clock clock);

    /** The relative distance between the bounds, from 0 to 1. */
    double gap();

    /** Where the search stands, for people. */
    String describe();

    /** The steps of the next round. They stop growing long before their multiples could overflow. */
    static long doubled(long steps) {
        return Math.min(2 * steps, 1L << 50);
    }
}
