package dev.evenhand.internal.rule;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Breach;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.Search;
import dev.evenhand.internal.search.portfolio.Starts;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/** A rule that makes its allocation in one go, with no search and nothing to optimise. */
abstract class DirectRule implements DivisionRule {
    /** The name of its method in results: lower-case words with hyphens. */
    abstract String method();

    /** A feasible allocation, or none if the clock ends first. It may also end in {@link OutOfTime}. */
    abstract Optional<Allocation> allocate(Problem problem, SplittableRandom random, Clock clock);

    @Override
    public final Plan plan(Starts starts, Objective objective, Demands demands) {
        Incumbent answer = new Incumbent(starts.problem(), objective, demands, starts.clock());
        try {
            allocate(
                            starts.problem(),
                            new SplittableRandom(starts.options().seed()),
                            starts.clock().withGrace())
                    .ifPresent(found -> {
                        if (answer.offer(found, method()) == Incumbent.Reception.REFUSED) {
                            throw new IllegalStateException("The allocation from " + method() + " was rejected. "
                                    + found.breaches(starts.problem(), starts.clock()).stream()
                                            .map(Breach::message)
                                            .findFirst()
                                            .orElse("It breaks the rule's promise."));
                        }
                    });
        } catch (OutOfTime e) {
            return new Done(new Finding.Missing(false));
        }
        return new Done(Finding.of(answer));
    }

    @Override
    public final Optional<Allocation> atOnce(Problem problem, long seed, Clock clock) {
        return problem.leftovers() ? Optional.empty() : allocate(problem, new SplittableRandom(seed), clock);
    }

    private record Done(Finding finding) implements Plan {
        @Override
        public Optional<Search> search() {
            return Optional.empty();
        }
    }

    @Override
    public final Objective objective(Problem problem, List<ShareEvidence> shares) {
        return new Objective.Any();
    }

    @Override
    public final boolean optimises() {
        return false;
    }

    @Override
    public final boolean takesRequirements() {
        return false;
    }

    @Override
    public final boolean needsShares() {
        return false;
    }

    @Override
    public final boolean hasModel() {
        return false;
    }
}
