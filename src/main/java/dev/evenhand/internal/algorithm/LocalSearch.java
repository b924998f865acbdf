package dev.evenhand.internal.algorithm;

import dev.evenhand.internal.check.Demands;
import dev.evenhand.internal.matroid.GoodsMatroid;
import dev.evenhand.internal.matroid.LinearMatroid;
import dev.evenhand.internal.matroid.OracleMatroid;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing over moves and swaps of goods that keep every limit. It raises a sum of scores, one per agent,
 * and pays a rising penalty for unmet demands. It proves nothing.
 */
public final class LocalSearch {
    /** An agent's contribution to the sum, on a scale where a good is worth roughly one over the size of a bundle. */
    @FunctionalInterface
    public interface Score {
        double of(int agent, long utility);
    }

    /** What any unmet demand costs at least. */
    static final double LEAST_FAULT = 0.02;

    private static final int GOODS_SCANNED_PER_STEP = 32;
    private static final int STAGES = 24;
    private static final double COOLING = 0.75;

    private final Problem problem;
    private final Division division;
    private final Score score;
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

    public LocalSearch(
            Problem problem, Allocation start, Score score, Demands demands, SplittableRandom random, Clock clock) {
        this.problem = problem;
        this.score = score;
        this.random = random;
        floors = demands.floors();
        division = new Division(problem, start, clock);
        envy = demands.notion() == null ? null : new EnvyTable(division, demands.notion(), clock);
        scores = new double[problem.agentCount()];
        faults = envy == null ? 0 : envy.total();
        for (int agent = 0; agent < scores.length; agent++) {
            scores[agent] = score.of(agent, division.bundle(agent).value());
            sum += scores[agent];
            faults += shortfall(agent, 0);
        }
        GoodsMatroid matroid = problem.matroid();
        stepsPerTry =
                matroid == null ? 6 : matroid instanceof LinearMatroid || matroid instanceof OracleMatroid ? 100 : 15;
        noteIfBest();
    }

    /** The best allocation seen that meets the demands. With {@code firstWillDo}, it stops at the first. */
    public Optional<Allocation> run(long steps, boolean firstWillDo, Clock clock) {
        int goodsPerBundle = Math.max(
                1,
                IntStream.range(0, scores.length)
                                .map(agent -> division.bundle(agent).size())
                                .sum()
                        / scores.length);
        double temperature = 0.1 / goodsPerBundle / Math.sqrt(goodsPerBundle);
        for (int stage = 0; stage < STAGES && problem.goodCount() > 0; stage++) {
            Clock slice = clock.limit(steps / STAGES);
            double penalty = 0.3 * Math.pow(1.25, stage);
            while (slice.spend(stepsPerTry) && !(firstWillDo && bestSum > Double.NEGATIVE_INFINITY)) {
                tryStep(temperature, penalty, slice);
            }
            temperature *= COOLING;
        }
        return Optional.ofNullable(atBest ? division.toAllocation() : best);
    }

    private void tryStep(double temperature, double penalty, Clock clock) {
        int taker = random.nextInt(scores.length);
        int giver = random.nextInt(scores.length + (problem.leftovers() ? 1 + scores.length / 4 : 0));
        Bundle mine = division.bundle(taker);
        int in;
        if (giver >= scores.length) {
            giver = -1;
            in = random.nextInt(8) == 0 ? -1 : random.nextInt(problem.goodCount());
            if (in >= 0 && division.unplaced(in) == 0) {
                return;
            }
        } else if (giver == taker || division.bundle(giver).size() == 0) {
            return;
        } else {
            in = division.bundle(giver)
                    .get(random.nextInt(division.bundle(giver).size()));
        }
        int position = random.nextInt(mine.size() + 1 + mine.size() / 4);
        int out = position < mine.size() ? mine.get(position) : -1;
        if (in == out) {
            return;
        }
        double takerScore = score.of(taker, mine.value() + change(taker, out, in));
        double giverScore =
                giver < 0 ? 0 : score.of(giver, division.bundle(giver).value() + change(giver, in, out));
        double gain = takerScore - scores[taker] + (giver < 0 ? 0 : giverScore - scores[giver]);
        double newFaults = shortfall(taker, change(taker, out, in))
                - shortfall(taker, 0)
                + (giver < 0 ? 0 : shortfall(giver, change(giver, in, out)) - shortfall(giver, 0));
        if (gain - penalty * (newFaults - faults) < -12 * temperature
                || !allows(taker, out, in)
                || (giver >= 0 && !allows(giver, in, out))) {
            return;
        }
        double tolerated = temperature * Math.log(random.nextDouble());
        if (envy != null && !isClean()) {
            clock.spend(scores.length);
        }
        double envyBefore = envy == null || isClean() ? 0 : envy.around(taker, giver);
        if (gain - penalty * (newFaults - envyBefore) < tolerated) {
            return;
        }
        if (atBest && (gain < 0 || newFaults > 0 || envy != null)) {
            best = division.toAllocation();
            atBest = false;
            clock.spend(problem.goodCount());
        }
        clock.spend(mine.size() / GOODS_SCANNED_PER_STEP);
        exchange(taker, giver, in, out);
        if (envy != null) {
            clock.spend(envy.renew(taker) + (giver < 0 ? 0 : envy.renew(giver)));
            newFaults += envy.around(taker, giver) - envyBefore;
            if (gain - penalty * newFaults < tolerated) {
                division.undoTo(0);
                envy.restore(taker);
                if (giver >= 0) {
                    envy.restore(giver);
                }
                return;
            }
        }
        scores[taker] = takerScore;
        if (giver >= 0) {
            scores[giver] = giverScore;
        }
        sum += gain;
        faults += newFaults;
        noteIfBest();
    }

    private void exchange(int taker, int giver, int in, int out) {
        division.commit();
        if (out >= 0) {
            division.takeBack(taker, out);
        }
        if (giver >= 0) {
            division.takeBack(giver, in);
            if (out >= 0) {
                division.give(giver, out);
            }
        }
        if (in >= 0) {
            division.give(taker, in);
        }
    }

    private boolean isClean() {
        return faults < LEAST_FAULT / 2;
    }

    private void noteIfBest() {
        if (isClean()) {
            faults = 0;
            if (sum > bestSum + 1e-13) {
                bestSum = sum;
                atBest = true;
            }
        }
    }

    private long change(int agent, int out, int in) {
        return (in < 0 ? 0 : problem.value(agent, in)) - (out < 0 ? 0 : problem.value(agent, out));
    }

    private boolean allows(int agent, int out, int in) {
        Bundle bundle = division.bundle(agent);
        return out < 0 ? bundle.canAdd(in) : in < 0 ? bundle.canDrop(out) : bundle.canSwap(out, in);
    }

    private double shortfall(int agent, long change) {
        long lack = floors[agent] - division.bundle(agent).value() - change;
        return lack <= 0 ? 0 : LEAST_FAULT + (double) lack / floors[agent];
    }
}
