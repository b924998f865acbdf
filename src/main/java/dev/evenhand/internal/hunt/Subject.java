package dev.evenhand.internal.hunt;

import dev.evenhand.internal.fairness.Promise;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.model.Options;
import java.util.Optional;

/** What is on trial: one of our rules, or the user's algorithm. */
public abstract sealed class Subject permits RuleSubject, OwnSubject {
    /** Refuses an instance that it does not apply to. */
    abstract void check(Problem problem);

    /** Its allocation, or none if it rightly has none. An exception is its failure. */
    abstract Optional<Allocation> allocate(Problem problem, Options options);

    /** An allocation that is quicker to find, and is its own but for ties and the like. */
    abstract Optional<Allocation> guess(Problem problem, Gauge gauge);

    abstract Promise promise(int agents);

    /** The certified outcome for an allocation that it gave. */
    abstract Outcome certify(Problem problem, Allocation allocation, Options options);
}
