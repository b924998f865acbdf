package dev.evenhand.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Answer;
import dev.evenhand.internal.rule.Rules;
import dev.evenhand.internal.search.Scheduler;
import dev.evenhand.internal.search.portfolio.Shares;
import dev.evenhand.internal.search.portfolio.Starts;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.Clocks;
import dev.evenhand.model.Cancellation;
import dev.evenhand.model.Options;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What all the work of one call has in common: the clock, the threads, a feasible allocation and the shares. */
final class Call {
    /** The part of the time that searches may take when their answers are still to be proved. */
    private static final double ANSWERS_FIRST = 0.75;

    private final Problem problem;
    private final Options options;
    private final Clock clock;
    private final Clock wholeClock;
    private final Scheduler scheduler;
    private final long started = System.nanoTime();
    private @Nullable Starts starts;
    private @Nullable Shares shares;

    Call(Problem problem, Options options) {
        this.problem = problem;
        // An objective that rests on shares is as uncertain as they are and the search is, together.
        this.options = Rules.of(options.rule()).needsShares() ? options.withGap(options.gap() / 2) : options;
        Cancellation own = new Cancellation();
        wholeClock = Clocks.start(problem.size(), options, own);
        clock = options.prove() ? wholeClock.part(ANSWERS_FIRST) : wholeClock;
        scheduler = new Scheduler(options, own::cancel);
    }

    Problem problem() {
        return problem;
    }

    Options options() {
        return options;
    }

    /** For finding the answers. */
    Clock clock() {
        return clock;
    }

    /** For proving them. */
    Clock wholeClock() {
        return wholeClock;
    }

    Scheduler scheduler() {
        return scheduler;
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }

    /** Finds a feasible allocation to work from, or returns why there is none. */
    Optional<Answer> establishFeasibility() {
        if (starts != null) {
            return Optional.empty();
        }
        Feasibility found = Feasibility.find(this);
        found.allocation().ifPresent(this::knowFeasible);
        return found.refusal();
    }

    void knowFeasible(Allocation allocation) {
        if (starts == null) {
            starts = new Starts(problem, allocation, options, scheduler.crew(), clock);
        }
    }

    /** Once a feasible allocation is known. */
    Starts starts() {
        return requireNonNull(starts);
    }

    Shares shares() {
        if (shares == null) {
            shares = new Shares(starts());
        }
        return shares;
    }
}
