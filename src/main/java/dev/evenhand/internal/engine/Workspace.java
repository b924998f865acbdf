package dev.evenhand.internal.engine;

import dev.evenhand.internal.algorithm.Blocks;
import dev.evenhand.internal.algorithm.Budget;
import dev.evenhand.internal.algorithm.MatroidPartition;
import dev.evenhand.internal.check.Demands;
import dev.evenhand.internal.check.Objective;
import dev.evenhand.internal.check.Outcome;
import dev.evenhand.internal.exact.Optimiser;
import dev.evenhand.internal.exact.goal.Incumbent;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Cancellation;
import dev.evenhand.model.Options;
import dev.evenhand.model.Status;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all the work on one instance shares: the clock, a feasible allocation, the shares and the Nash optimum. */
final class Workspace {
    /** How long past the limit the steps may take without which there would be no answer. */
    private static final Duration GRACE = Duration.ofMillis(600);

    final Problem problem;
    final Options options;
    final Budget budget;
    final Budget grace;
    final Scheduler scheduler;

    private final long started = System.nanoTime();
    private @Nullable Allocation feasible;
    private @Nullable FirstEf1 ef1;
    private @Nullable Shares shares;
    private @Nullable Optimiser nash;

    Workspace(Problem problem, Options options) {
        this.problem = problem;
        this.options = options;
        Cancellation own = new Cancellation();
        Cancellation users = options.cancellation().orElse(own);
        Thread caller = Thread.currentThread();
        budget = Budget.of(
                options.timeLimit(), () -> own.isCancelled() || users.isCancelled() || caller.isInterrupted());
        grace = budget.withGrace(GRACE);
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
        if (problem.structure().blocks().isPresent()) {
            outcome.obstacle = MatroidPartition.plainObstacle(problem).orElse(null);
            if (outcome.obstacle == null) {
                return true;
            }
        } else {
            MatroidPartition.Finding finding = MatroidPartition.run(problem, grace);
            feasible = finding.allocation();
            outcome.obstacle = finding.obstacle();
        }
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
                new Incumbent(problem, new Objective.Any(), Demands.none(problem)),
                null,
                options);
        scheduler.run(List.of(search), List.of(), budget);
        feasible = search.incumbent().best().orElse(null);
        if (feasible == null && search.incumbent().isSettled()) {
            outcome.status = Status.INFEASIBLE;
            outcome.conflict = Conflicts.amongLimits(problem, options, budget);
            outcome.message =
                    "These limits cannot all hold: " + String.join("; ", outcome.conflict) + ". Loosen one of them.";
        } else if (feasible == null) {
            outcome.message = "No feasible allocation was found in time, and none was ruled out. Allow more time.";
        }
    }

    Allocation feasible() {
        if (feasible == null) {
            feasible = Blocks.complete(problem, Allocation.emptyBundles(problem.agentCount()));
        }
        return feasible;
    }

    FirstEf1 firstEf1() {
        if (ef1 == null) {
            ef1 = FirstEf1.find(problem, this::feasible, options.seed(), grace);
        }
        return ef1;
    }

    Shares shares() {
        if (shares == null) {
            shares = new Shares(problem, feasible(), options);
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
        Optimiser optimiser = new Optimiser(title, new Incumbent(problem, objective, demands), null, options);
        optimiser.suggest(feasible(), "matroid-partition");
        optimiser.suggest(firstEf1().allocation(), firstEf1().method());
        return optimiser;
    }
}
