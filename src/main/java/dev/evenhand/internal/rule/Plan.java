package dev.evenhand.internal.rule;

import dev.evenhand.internal.fairness.NashEvidence;
import dev.evenhand.internal.search.Search;
import java.util.Optional;

/** One rule's work on one instance. It alone owns its searches. */
public interface Plan {
    /** What is left to do, which the engine runs for as long as there is time. */
    Optional<Search> search();

    /** Where it stands. */
    Finding finding();

    /** Bounds on the best Nash welfare, if it found them on its way. */
    default Optional<NashEvidence> nashOptimum() {
        return Optional.empty();
    }
}
