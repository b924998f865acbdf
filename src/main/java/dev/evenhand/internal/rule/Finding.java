package dev.evenhand.internal.rule;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.search.Incumbent;
import java.util.Optional;

/** What a plan came to. */
public sealed interface Finding {
    /** A checked allocation that meets these demands, with what the user should know about it. */
    record Found(Incumbent.Best best, Demands demands, boolean isOptimal, Optional<String> note) implements Finding {}

    /** No allocation meets the demands, or none was found. */
    record Missing(boolean isImpossible) implements Finding {}

    static Finding of(Incumbent incumbent) {
        return incumbent
                .snapshot()
                .<Finding>map(best -> new Found(best, incumbent.demands(), incumbent.isSettled(), Optional.empty()))
                .orElse(new Missing(incumbent.isSettled()));
    }
}
