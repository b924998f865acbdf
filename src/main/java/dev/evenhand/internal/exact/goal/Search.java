package dev.evenhand.internal.exact.goal;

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
}
