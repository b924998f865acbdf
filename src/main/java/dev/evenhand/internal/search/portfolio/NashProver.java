package dev.evenhand.internal.search.portfolio;

import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.Welfare;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.price.BranchAndPrice;
import dev.evenhand.internal.search.price.Market;
import dev.evenhand.internal.search.price.PriceSearch;
import dev.evenhand.internal.search.price.WelfareBound;
import dev.evenhand.internal.search.share.ShareSearch;
import dev.evenhand.internal.search.share.SplitSearch;
import dev.evenhand.internal.time.Clock;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Proves Nash welfare or Pareto optimality without CP-SAT, by the methods that the instance's size and values allow. */
final class NashProver {
    private static final long MOST_PRICED_VALUES = 3_000_000;

    private final Incumbent incumbent;
    private final Problem problem;
    private final int mostPositive;
    private final Welfare ceiling;
    private final boolean isPartitioning;
    private @Nullable BranchAndPrice tree;
    private @Nullable PriceSearch prices;
    private int round;

    NashProver(Incumbent incumbent) {
        this.incumbent = incumbent;
        problem = incumbent.problem();
        mostPositive = WelfareBound.mostPositive(problem, incumbent.clock());
        ceiling = WelfareBound.of(problem, mostPositive);
        isPartitioning = incumbent.objective() instanceof Objective.Nash
                && incumbent.demands().areEmpty()
                && !problem.isPersonal()
                && problem.hasIdenticalValues();
    }

    static boolean handles(Objective objective) {
        return objective instanceof Objective.Nash || objective instanceof Objective.Improvement;
    }

    void run(SplittableRandom random, Clock clock) {
        long steps = clock.stepsLeft();
        round++;
        if (isPartitioning && problem.structure().blocks().isPresent()) {
            incumbent.offer(ShareSearch.evenSplit(problem, random, round, clock.limit(steps / 4)), "re-splitting");
        }
        Welfare reached = Welfare.of(incumbent.utilities());
        if (incumbent.exists() && incumbent.objective() instanceof Objective.Nash && reached.equals(ceiling)) {
            incumbent.exhaust("counting-bound");
        } else if (isPartitioning && reached.count() == problem.agentCount()) {
            SplitSearch.run(incumbent, clock.limit(steps / 2));
        }
        if (incumbent.isExhausted() || clock.isOver()) {
            return;
        }
        if (BranchAndPrice.fits(problem)) {
            if (tree == null) {
                tree = new BranchAndPrice(new Market(incumbent, mostPositive));
            }
            tree.run(clock);
            return;
        }
        boundFractionally(clock.limit(steps / 2));
        if (prices == null
                && round > 1
                && (long) problem.agentCount() * problem.goodCount() <= MOST_PRICED_VALUES
                && IntStream.range(0, problem.goodCount()).allMatch(good -> problem.cap(good) < 100)) {
            prices = new PriceSearch(new Market(incumbent, mostPositive));
        }
        if (prices != null) {
            prices.run(clock);
        }
    }

    private void boundFractionally(Clock clock) {
        if (mostPositive == problem.agentCount()) {
            long[] totals =
                    IntStream.range(0, mostPositive).mapToLong(problem::total).toArray();
            incumbent.boundLog(WelfareBound.fractional(problem, totals, clock.limit(clock.stepsLeft() / 2)));
            incumbent.boundLog(WelfareBound.fractional(problem, incumbent.utilities(), clock));
        }
    }

    Welfare bound() {
        if (incumbent.logBound() == Double.POSITIVE_INFINITY) {
            boundFractionally(incumbent.clock().withOvertime().limit(0));
        }
        BigInteger product = ceiling.product();
        if (incumbent.logBound() < Welfare.log(product)) {
            product = product.min(WelfareBound.exponential(incumbent.logBound()));
        }
        // The searches bound only what would beat the incumbent.
        return Collections.max(List.of(Welfare.of(incumbent.utilities()), new Welfare(mostPositive, product)));
    }
}
