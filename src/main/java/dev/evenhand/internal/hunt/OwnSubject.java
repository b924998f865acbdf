package dev.evenhand.internal.hunt;

import dev.evenhand.internal.engine.Engine;
import dev.evenhand.internal.fairness.Promise;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.model.Options;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The user's algorithm. It may be random, so it is judged by the allocation that it gave, and not asked again. */
public final class OwnSubject extends Subject {
    private final Function<Problem, Map<String, List<String>>> algorithm;

    public OwnSubject(Function<Problem, Map<String, List<String>>> algorithm) {
        this.algorithm = algorithm;
    }

    @Override
    void check(Problem problem) {}

    @Override
    Optional<Allocation> allocate(Problem problem, Options options) {
        return Optional.of(Allocation.named(
                problem,
                Objects.requireNonNull(algorithm.apply(problem), "The algorithm returned null."),
                "allocation"));
    }

    @Override
    Optional<Allocation> guess(Problem problem, Gauge gauge) {
        return Optional.empty();
    }

    @Override
    Promise promise(int agents) {
        return Promise.NOTHING;
    }

    @Override
    Outcome certify(Problem problem, Allocation allocation, Options options) {
        return Engine.certify(problem, allocation, options);
    }
}
