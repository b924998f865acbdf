package dev.evenhand.internal.search.portfolio;

import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.Logarithms;
import dev.evenhand.internal.search.flow.Flows;
import dev.evenhand.internal.search.price.BranchAndPrice;
import dev.evenhand.internal.search.share.ShareSearch;
import dev.evenhand.internal.search.share.SplitSearch;
import dev.evenhand.internal.time.Clock;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The methods that bound or prove an objective without CP-SAT, each where the instance allows it. */
final class Provers {
    private final Incumbent incumbent;
    private final Problem problem;
    private final SplittableRandom random;
    private @Nullable BranchAndPrice prices;
    private Optional<int[][]> tied = Optional.empty();
    private boolean isCounted;
    private int round;

    Provers(Incumbent incumbent, SplittableRandom random) {
        this.incumbent = incumbent;
        this.random = random;
        problem = incumbent.problem();
    }

    /** Tells whether that left nothing to search for. */
    boolean settleByFlow(Optional<Allocation> feasible, Clock clock) {
        tied = Flows.run(incumbent, feasible, clock);
        return incumbent.isExhausted();
    }

    /** What a flow found of the goods that each agent has in allocations with the highest sum. */
    Optional<int[][]> tied() {
        return tied;
    }

    /** Bounds that take a pass or two over the values. */
    void count() {
        if (!isCounted) {
            isCounted = true;
            incumbent.bound(incumbent.objective().match(new Ceilings(problem, incumbent.clock())));
            boundFractionally(incumbent.clock().withOvertime().limit(0));
        }
    }

    void run(double gap, Clock clock) {
        count();
        round++;
        long steps = clock.stepsLeft();
        if (isPartitioning() && problem.structure().blocks().isPresent()) {
            incumbent.offer(ShareSearch.evenSplit(problem, random, round, clock.limit(steps / 4)), "re-splitting");
        }
        closeIfAtCeiling();
        if (!incumbent.isExhausted() && isPartitioning() && incumbent.merit().tier() == problem.agentCount()) {
            SplitSearch.forProduct(incumbent, clock.limit(steps / 2));
        }
        if (incumbent.isExhausted() || clock.isOver()) {
            return;
        }
        if (BranchAndPrice.fits(problem)) {
            prices = prices == null ? new BranchAndPrice(incumbent, random) : prices;
            prices.run(gap, clock);
        } else {
            boundFractionally(clock);
        }
    }

    /** Under leximin the ceiling speaks of the worst off alone. */
    void closeIfAtCeiling() {
        if (!incumbent.isExhausted()
                && !(incumbent.objective() instanceof Objective.Leximin)
                && incumbent.ceiling().equals(Optional.of(incumbent.merit()))) {
            incumbent.exhaust(prices == null ? "counting-bound" : BranchAndPrice.NAME);
        }
    }

    private boolean isPartitioning() {
        return incumbent.objective() instanceof Objective.Nash
                && incumbent.demands().areEmpty(problem)
                && SplitSearch.suits(problem)
                && problem.hasIdenticalValues();
    }

    private void boundFractionally(Clock clock) {
        if (incumbent.objective() instanceof Objective.Nash) {
            int n = problem.agentCount();
            long[] totals = IntStream.range(0, n).mapToLong(problem::total).toArray();
            double log = Math.min(
                    WelfareBound.fractional(problem, totals, clock.limit(clock.stepsLeft() / 2)),
                    WelfareBound.fractional(problem, incumbent.utilities(), clock));
            if (Double.isFinite(log)) {
                incumbent.bound(Logarithms.asMerit(problem.entitlements().total(), log));
            }
        }
    }
}
