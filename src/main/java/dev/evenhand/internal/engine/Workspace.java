package dev.evenhand.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.algorithm.MatroidPartition;
import dev.evenhand.internal.algorithm.TopUp;
import dev.evenhand.internal.check.Clocks;
import dev.evenhand.internal.check.Demands;
import dev.evenhand.internal.check.Limits;
import dev.evenhand.internal.check.Messages;
import dev.evenhand.internal.check.Notion;
import dev.evenhand.internal.check.Objective;
import dev.evenhand.internal.check.Outcome;
import dev.evenhand.internal.exact.Optimiser;
import dev.evenhand.internal.exact.goal.Incumbent;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import dev.evenhand.model.Cancellation;
import dev.evenhand.model.Options;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What all the work on one instance shares: the clock, a feasible allocation, the shares and the Nash optimum. */
final class Workspace {

    final Problem problem;
    final Options options;
    final Clock clock;
    final Clock grace;
    final Scheduler scheduler;

    private final long started = System.nanoTime();
    private @Nullable Allocation feasible;
    private @Nullable FirstEf1 ef1;
    private boolean soughtEf1;
    private @Nullable Allocation wholeEf1;
    private @Nullable Shares shares;
    private @Nullable Optimiser nash;

    Workspace(Problem problem, Options options) {
        this.problem = problem;
        this.options = options;
        Cancellation own = new Cancellation();

        clock = Clocks.start(problem, options, own);
        grace = clock.withGrace();
        scheduler = new Scheduler(options, own::cancel);
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }

    void knowFeasible(Allocation allocation) {
        feasible = allocation;
    }

    /** Whether there is a feasible allocation to work from. If not, the outcome says why. */
    boolean establishFeasibility(Outcome outcome) {
        if (feasible != null) {
            return true;
        }
        MatroidPartition.Finding finding = MatroidPartition.run(problem, grace);
        feasible = finding.allocation();
        outcome.obstacle = finding.obstacle();
        if (outcome.obstacle != null) {
            outcome.status = Status.INFEASIBLE;
            outcome.message = outcome.obstacle.explain(problem);
        } else if (feasible == null) {
            searchForFeasible(outcome);
        }
        return feasible != null;
    }

    private void searchForFeasible(Outcome outcome) {
        Optimiser search = new Optimiser(
                "a feasible allocation",
                new Incumbent(problem, new Objective.Any(), Demands.none(problem), clock),
                null,
                options);
        scheduler.run(List.of(search), List.of(), clock);
        feasible = search.incumbent().best().orElse(null);
        if (feasible == null && search.incumbent().isSettled()) {
            outcome.status = Status.INFEASIBLE;
            outcome.conflict = Conflicts.amongLimits(problem, options, clock);
            outcome.message = Messages.limitsConflict(outcome.conflict);
        } else if (feasible == null) {
            outcome.message = Messages.NO_FEASIBLE_IN_TIME;
        }
    }

    Allocation feasible() {
        return requireNonNull(feasible);
    }

    Optional<FirstEf1> firstEf1() {
        if (!soughtEf1) {
            ef1 = FirstEf1.find(problem, this::feasible, options.seed(), grace).orElse(null);
            soughtEf1 = true;
        }
        return Optional.ofNullable(ef1);
    }

    Shares shares() {
        if (shares == null) {
            shares = new Shares(problem, feasible(), options, clock);
        }
        return shares;
    }

    Optimiser nash() {
        if (nash == null) {
            nash = optimiser("Nash welfare", new Objective.Nash(), Demands.none(problem));
        }
        return nash;
    }

    Optimiser optimiser(String title, Objective objective, Demands demands) {
        Optimiser optimiser = new Optimiser(title, new Incumbent(problem, objective, demands, clock), null, options);
        Optional<FirstEf1> first = firstEf1();
        first.ifPresent(found -> optimiser.suggest(found.allocation(), found.method()));
        // An answer is made whole at the end too, but by then the time may be up.
        if (wholeEf1 == null) {
            wholeEf1 = madeWhole(first.map(FirstEf1::allocation).orElse(feasible()), Notion.EF1);
        }
        String method = first.map(FirstEf1::method).orElse("matroid-partition");
        if (!optimiser.incumbent().exists() || demands.notion() == null) {
            optimiser.incumbent().offerFeasible(feasible(), "matroid-partition");
        }
        optimiser.suggest(wholeEf1, method);
        if (demands.notion() == null) {
            optimiser.suggest(madeWhole(wholeEf1, null), method);
        }
        return optimiser;
    }

    /** The feasible allocation topped up, or as it is if the time does not suffice for that. */
    Allocation madeWhole(Allocation allocation, @Nullable Notion notion) {
        try {
            Allocation whole = TopUp.apply(problem, allocation, notion, clock.withGrace());
            Verdict lawful = whole.equals(allocation) ? Verdict.YES : Limits.areMet(problem, whole, clock);
            if (lawful == Verdict.NO) {
                throw new IllegalStateException("The checker rejected a topped-up allocation.");
            }
            return lawful == Verdict.YES ? whole : allocation;
        } catch (OutOfTime e) {
            return allocation;
        }
    }
}
