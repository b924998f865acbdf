package dev.evenhand.internal.search.price;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.algorithm.Blocks;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.Welfare;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.model.Verdict;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Nash welfare as a sum of scores, in whole units of 2^-36. A score is a logarithm rounded up, and a fixed penalty for
 * a value of 0. For any prices, the goods' total price plus each agent's best score less price bounds that sum.
 */
public final class Market {
    static final double UNIT = 0x1p36;
    static final long IMPOSSIBLE = Long.MIN_VALUE / 4;

    final Incumbent incumbent;
    final Problem problem;
    /** Whether goods may stay out of all bundles, so that prices are not negative. */
    final boolean freeDisposal;
    /** Added to each value. With 1, every Pareto improvement raises the product, even from 0. */
    final int shift;

    final long zeroPenalty;
    final double highestPrice;
    final Pricer[] pricers;
    private final int mostPositive;

    public Market(Incumbent incumbent, int mostPositive) {
        this.incumbent = incumbent;
        problem = incumbent.problem();
        int n = problem.agentCount();
        shift = incumbent.objective() instanceof Objective.Improvement ? 1 : 0;
        this.mostPositive = shift == 1 ? n : mostPositive;
        freeDisposal = problem.leftovers()
                || (problem.structure().blocks().isPresent()
                        && incumbent.demands().notion() == null);
        double logs = IntStream.range(0, n)
                .mapToDouble(agent -> Math.log(2.0 + problem.total(agent)))
                .sum();
        zeroPenalty = Math.round(Math.min(logs, 300) + 2) * Math.round(UNIT);
        double copies = IntStream.range(0, problem.goodCount())
                .mapToDouble(good -> (double) problem.cap(good) * n)
                .sum();
        highestPrice = Math.min(1000, 0x1p59 / UNIT / (1 + copies));
        pricers = new Pricer[n];
        Arrays.setAll(pricers, agent -> new Pricer(this, agent));
    }

    /** Math.log is right to one ulp, which is far below a unit. */
    long score(long utility) {
        return utility + shift == 0 ? -zeroPenalty : (long) (Math.log((double) (utility + shift)) * UNIT) + 2;
    }

    Welfare incumbentWelfare() {
        return Welfare.of(Arrays.stream(incumbent.utilities())
                .map(utility -> utility + shift)
                .toArray());
    }

    /** Whether a better allocation must have as many positive agents as the incumbent, and a higher product. */
    boolean onlyProductsCompete() {
        return incumbent.exists() && incumbentWelfare().count() == mostPositive;
    }

    /** Every allocation that beats the incumbent scores at least this. */
    long threshold() {
        if (!incumbent.exists()) {
            return -zeroPenalty * pricers.length;
        }
        Welfare best = incumbentWelfare();
        long higher = (long) (Welfare.log(best.product().add(BigInteger.ONE)) * UNIT * (1 - 1e-14)) - 2;
        return (best.count() == mostPositive ? higher : Math.min(higher, zeroPenalty))
                - zeroPenalty * (pricers.length - best.count());
    }

    /** Passes on a bound on the score of every allocation that beats the incumbent. */
    void report(long bound) {
        incumbent.boundLog((bound + zeroPenalty * (pricers.length - mostPositive)) / UNIT);
    }

    long toUnits(double price) {
        return (long) (Math.max(freeDisposal ? 0 : -highestPrice, Math.min(highestPrice, price)) * UNIT);
    }

    long totalPrice(long[] prices) {
        long total = 0;
        for (int good = 0; good < prices.length; good++) {
            total += prices[good] * problem.supply(good);
        }
        return total;
    }

    /** Offers bundles as an allocation, after placing what they leave out if that must be placed. */
    void offer(IntArrayList[] bundles) {
        Allocation allocation = Allocation.of(bundles);
        if (freeDisposal
                && !problem.leftovers()
                && allocation.isFeasible(
                                problem.with(problem.limits()
                                        .with(problem.limits().supply().withLeftovers())),
                                incumbent.clock())
                        == Verdict.YES) {
            allocation = Blocks.complete(problem, bundles);
        }
        incumbent.offer(allocation, BranchAndPrice.NAME);
    }
}
