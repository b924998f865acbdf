package dev.evenhand.internal.rule;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Merit;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.portfolio.Optimiser;
import java.util.Optional;

/** What a plan came to. */
public sealed interface Finding {
    /**
     * A checked allocation that meets these demands.
     *
     * @param ceiling no allocation that meets them has more merit
     * @param note what the user should know about it
     */
    record Found(Incumbent.Best best, Demands demands, boolean isOptimal, Merit ceiling, Optional<String> note)
            implements Finding {
        Found with(Incumbent.Best other) {
            return new Found(other, demands, isOptimal, ceiling, note);
        }
    }

    /** No allocation meets the demands, or none was found. */
    record Missing(boolean isImpossible) implements Finding {}

    static Finding of(Optimiser optimiser) {
        optimiser.conclude();
        return of(optimiser.incumbent());
    }

    /** It has a ceiling if it has a best. */
    static Finding of(Incumbent incumbent) {
        return incumbent
                .snapshot()
                .<Finding>map(best -> new Found(
                        best,
                        incumbent.demands(),
                        incumbent.isSettled(),
                        incumbent.ceiling().orElseThrow(),
                        Optional.empty()))
                .orElse(new Missing(incumbent.isSettled()));
    }
}
