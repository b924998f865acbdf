package dev.evenhand.internal.hunt;

import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import java.util.Optional;

/**
 * An instance with the subject's answer.
 *
 * @param score lower is worse, and a failure is worst
 */
record Find(Problem problem, Optional<Allocation> allocation, double score, Optional<String> failure) {
    static Find failed(Problem problem, Optional<Allocation> allocation, String why) {
        return new Find(problem, allocation, Double.NEGATIVE_INFINITY, Optional.of(why));
    }

    /** The earlier of two that are as bad. */
    Find orWorse(Find later) {
        return later.score < score ? later : this;
    }
}
