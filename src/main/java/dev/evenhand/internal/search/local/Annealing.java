package dev.evenhand.internal.search.local;

import dev.evenhand.internal.division.Division;
import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a better allocation, and proves nothing.
 *
 * <p>It takes any limits, and keeps all but the quotas, which it treats as demands. It raises a sum of scores, one per agent, by simulated annealing over {@link
 * Trade}s, and pays a rising penalty for unmet demands. It takes the steps that it is given. After Kirkpatrick, Gelatt and
 * Vecchi, "Optimization by Simulated Annealing" (1983).
 */
final class Annealing {

    /** What any unmet demand costs at least. */
    static final double LEAST_FAULT = 0.02;

    /** For each copy by which a quota is broken. */
    private static final double QUOTA_FAULT = 0.1;

    private static final int STAGES = 24;

    /** For bundles of one good. Hotter explores further and settles later. */
    private static final double FIRST_TEMPERATURE = 0.1;

    private static final double COOLING = 0.75;

    /** Per unit of unmet demand. It starts low, so that the search can cross allocations that fail the demands. */
    private static final double FIRST_PENALTY = 0.3;

    private static final double PENALTY_GROWTH = 1.25;

    /** A loss of so many temperatures is accepted about once in 160,000 tries, so it is not worth testing. */
    private static final double HOPELESS = 12;

    /** A rise below this may be the sum's rounding error. */
    private static final double LEAST_RISE = 1e-13;

    private static final int SLOWDOWN_BY_QUOTAS = 4;
    private static final int GOODS_SCANNED_PER_STEP = 32;

    private final Problem problem;
    private final Division division;
    private final Guide score;
    private final long[] floors;
    private final @Nullable EnvyTable envy;
    private final SplittableRandom random;
    private final double[] scores;
    private final int stepsPerTry;
    private double sum;
    private double faults;
    private double bestSum = Double.NEGATIVE_INFINITY;
    /** Whether the division is the best one seen and has not been copied yet. */
    private boolean atBest;

    private @Nullable Allocation best;

    Annealing(Problem problem, Allocation start, Guide score, Demands demands, SplittableRandom random, Clock clock) {
        this.problem = problem;
        this.score = score;
        this.random = random;
        floors = demands.floors();
        division = new Division(problem, start, clock);
        envy = demands.notion() == null ? null : new EnvyTable(division, demands.notion(), clock);
        scores = new double[problem.agentCount()];
        faults = (envy == null ? 0 : envy.total())
                + QUOTA_FAULT * division.quotas().fault();
        for (int agent = 0; agent < scores.length; agent++) {
            scores[agent] = score.of(agent, division.bundle(agent).value());
            sum += scores[agent];
            faults += shortfall(agent, division.bundle(agent).value());
        }
        stepsPerTry = problem.stepsPerTest() * (problem.quotas().isEmpty() ? 1 : SLOWDOWN_BY_QUOTAS);
        noteIfBest();
    }

    /** The best allocation seen that meets the demands. With {@code firstWillDo}, it stops at the first. */
    Optional<Allocation> run(long steps, boolean firstWillDo, Clock clock) {
        int goodsPerBundle = Math.max(
                1,
                IntStream.range(0, scores.length)
                                .map(agent -> division.bundle(agent).size())
                                .sum()
                        / scores.length);
        double temperature = FIRST_TEMPERATURE / goodsPerBundle / Math.sqrt(goodsPerBundle);
        for (int stage = 0; stage < STAGES && problem.goodCount() > 0; stage++) {
            Clock slice = clock.limit(steps / STAGES);
            double penalty = FIRST_PENALTY * Math.pow(PENALTY_GROWTH, stage);
            while (slice.spend(stepsPerTry) && !(firstWillDo && bestSum > Double.NEGATIVE_INFINITY)) {
                Trade trade = Trade.draw(division, random);
                if (!trade.changesNothing()) {
                    consider(trade, temperature, penalty, slice);
                }
            }
            temperature *= COOLING;
        }
        return Optional.ofNullable(atBest ? division.toAllocation() : best);
    }

    /** The tests go from the cheapest: the scores, the limits, and last the envy, for which the trade must be made. */
    private void consider(Trade trade, double temperature, double penalty, Clock clock) {
        long takerValue = trade.takerValue(division);
        double takerScore = score.of(trade.taker(), takerValue);
        double giverScore = 0;
        double gain = takerScore - scores[trade.taker()];
        double newFaults = shortfallChange(trade.taker(), takerValue);
        if (trade.hasGiver()) {
            long giverValue = trade.giverValue(division);
            giverScore = score.of(trade.giver(), giverValue);
            gain += giverScore - scores[trade.giver()];
            newFaults += shortfallChange(trade.giver(), giverValue);
        }
        if (!problem.quotas().isEmpty()) {
            newFaults += QUOTA_FAULT * trade.quotaChange(division);
        }
        if (gain - penalty * (newFaults - faults) < -HOPELESS * temperature || !trade.keepsLimits(division)) {
            return;
        }
        double tolerated = temperature * Math.log(random.nextDouble());
        newFaults -= envyAround(trade, clock);
        if (gain - penalty * newFaults < tolerated) {
            return;
        }
        keepBestBefore(gain < 0 || newFaults > 0 || envy != null, clock);
        newFaults += make(trade, clock);
        if (gain - penalty * newFaults < tolerated) {
            undo(trade);
            return;
        }
        scores[trade.taker()] = takerScore;
        if (trade.hasGiver()) {
            scores[trade.giver()] = giverScore;
        }
        sum += gain;
        faults += newFaults;
        noteIfBest();
    }

    private double envyAround(Trade trade, Clock clock) {
        if (envy == null || isClean()) {
            return 0;
        }
        clock.spend(scores.length);
        return envy.around(trade.taker(), trade.giver());
    }

    private void keepBestBefore(boolean mayLose, Clock clock) {
        if (atBest && mayLose) {
            best = division.toAllocation();
            atBest = false;
            clock.spend(problem.goodCount());
        }
    }

    /** Returns the envy around the two agents afterwards. */
    private double make(Trade trade, Clock clock) {
        clock.spend(division.bundle(trade.taker()).size() / GOODS_SCANNED_PER_STEP);
        division.commit();
        trade.make(division);
        if (envy == null) {
            return 0;
        }
        clock.spend(envy.renew(trade.taker()) + (trade.hasGiver() ? envy.renew(trade.giver()) : 0));
        return envy.around(trade.taker(), trade.giver());
    }

    private void undo(Trade trade) {
        division.undoTo(0);
        if (envy != null) {
            envy.restore();
            if (trade.hasGiver()) {
                envy.restore();
            }
        }
    }

    private boolean isClean() {
        return faults < LEAST_FAULT / 2;
    }

    private void noteIfBest() {
        if (isClean()) {
            faults = 0;
            if (sum > bestSum + LEAST_RISE) {
                bestSum = sum;
                atBest = true;
            }
        }
    }

    private double shortfallChange(int agent, long value) {
        return shortfall(agent, value) - shortfall(agent, division.bundle(agent).value());
    }

    private double shortfall(int agent, long value) {
        long lack = floors[agent] - value;
        return lack <= 0 ? 0 : LEAST_FAULT + (double) lack / Math.max(Math.abs(floors[agent]), Math.abs(value));
    }
}
