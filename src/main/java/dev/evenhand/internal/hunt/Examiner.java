package dev.evenhand.internal.hunt;

import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Promise;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Breach;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Hunt;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import dev.evenhand.model.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Puts instances to the subject and scores its answers, for one thread. */
final class Examiner {
    private static final double ROUNDING = 1e-12;

    private final Subject subject;
    private final Hunt.Measure measure;
    private final Options options;
    private final Gauge gauge;
    private final Clock clock = Clock.unlimited();

    Examiner(Subject subject, Hunt.Measure measure, Options options) {
        this.subject = subject;
        this.measure = measure;
        this.options = options;
        gauge = new Gauge(options.withRequirements().withGap(0));
    }

    /** The score by a quicker stand-in for the subject, if it has one. */
    Optional<Double> guess(Problem problem) {
        return subject.guess(problem, gauge).map(allocation -> score(problem, allocation));
    }

    Find examine(Problem problem) {
        Optional<Allocation> answer;
        try {
            answer = subject.allocate(problem, options);
        } catch (CancellationException stop) {
            throw stop;
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            return Find.failed(
                    problem,
                    Optional.empty(),
                    e instanceof InvalidInputException
                            ? String.valueOf(e.getMessage())
                            : "The algorithm threw " + e + ".");
        }
        if (answer.isEmpty()) {
            return new Find(problem, answer, Gauge.NO_RATIO, Optional.empty());
        }
        return fault(problem, answer.get())
                .map(why -> Find.failed(problem, answer, why))
                .orElseGet(() -> new Find(problem, answer, score(problem, answer.get()), Optional.empty()));
    }

    private double score(Problem problem, Allocation allocation) {
        return measure == Hunt.Measure.NASH ? gauge.nash(problem, allocation) : gauge.mms(problem, allocation);
    }

    private Optional<String> fault(Problem problem, Allocation allocation) {
        List<Breach> breaches = allocation.breaches(problem, clock);
        if (!breaches.isEmpty()) {
            return Optional.of(
                    "The allocation breaks a limit. " + breaches.get(0).message());
        }
        Promise promise = subject.promise(problem.agentCount());
        return promise.notion()
                .filter(notion -> !promise.mayFallBack()
                        && Judgement.ofFeasible(problem, allocation, clock).verdict(notion) == Verdict.NO)
                .map(Notion::toString)
                .or(() -> promise.partOfShare()
                        .filter(part -> gauge.mms(problem, allocation)
                                < (problem.hasChores() ? -1 : 1) * part.approximately() - ROUNDING)
                        .map(part -> part + " of every share"))
                .map(promised -> "The rule breaks its promise of " + promised + ".");
    }
}
