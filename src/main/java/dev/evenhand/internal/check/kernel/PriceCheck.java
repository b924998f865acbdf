package dev.evenhand.internal.check.kernel;

import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.proof.Step;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Checks a step of prices. Whatever the prices, the agents together pay no more than the price of all there is. So no
 * allocation scores more than that price plus each agent's best surplus, which is their score less what they pay.
 */
final class PriceCheck {
    private static final int MOST_POWERS_KEPT = 100_000;

    private record Power(long base, int squarings) {}

    private final Problem problem;
    private final Goal goal;
    private final Effort effort;
    private final BestBundle bestBundle;
    private final Map<Power, BigInteger> powers = new HashMap<>();

    PriceCheck(Problem problem, Measures measures, Goal goal, Effort effort) {
        this.problem = problem;
        this.goal = goal;
        this.effort = effort;
        bestBundle = new BestBundle(problem, measures, effort);
    }

    boolean rulesOut(Case present, Step.Prices step) {
        if (step.fines().stream().anyMatch(fine -> fine.signum() < 0)) {
            return false;
        }
        BigInteger bound = priceOfAll(present, step);
        Optional<BigInteger> surplus = Optional.empty();
        for (int agent = 0; agent < problem.agentCount(); agent++) {
            if (agent == 0 || !present.areAlikeAgents(agent - 1, agent)) {
                surplus = bestBundle.surplus(agent, present, tariff(agent, present, step));
            }
            if (surplus.isEmpty()) {
                return true;
            }
            bound = bound.add(surplus.get());
        }
        BigInteger least = goal.target().least();
        return switch (goal.target().total()) {
            case NONE -> bound.signum() < 0;
            case SUM -> bound.compareTo(least.shiftLeft(step.bits())) < 0;
            case PRODUCT -> least.signum() > 0 && bound.compareTo(Powers.below(least, step.bits(), effort)) < 0;
        };
    }

    /** A negative price pays least when the fewest copies are placed. */
    private BigInteger priceOfAll(Case present, Step.Prices step) {
        BigInteger total = BigInteger.ZERO;
        for (int good = 0; good < problem.goodCount(); good++) {
            BigInteger price = step.prices().get(good);
            int placed = price.signum() >= 0 ? problem.supply(good) : problem.leftovers() ? 0 : problem.copies(good);
            total = total.add(times(price, placed));
        }
        for (int q = 0; q < step.tolls().size(); q++) {
            BigInteger toll = step.tolls().get(q);
            Quota quota = problem.quotas().get(q);
            total = total.add(times(toll, toll.signum() >= 0 ? quota.max() : present.opened.get(q) ? quota.min() : 0));
        }
        for (int level = 0; level < step.fines().size(); level++) {
            total = total.add(
                    times(step.fines().get(level), goal.levels().get(level).most()));
        }
        return total;
    }

    private BestBundle.Tariff tariff(int agent, Case present, Step.Prices step) {
        Goal.Total total = goal.target().total();
        long enough = total == Goal.Total.PRODUCT ? Long.MAX_VALUE : present.floor[agent];
        for (int level = 0; level < step.fines().size(); level++) {
            if (step.fines().get(level).signum() > 0) {
                enough = Math.max(enough, goal.levels().get(level).thresholds()[agent]);
            }
        }
        // A sum is scored good by good, so it is set off against the prices.
        BigInteger point = total == Goal.Total.SUM ? BigInteger.ONE.shiftLeft(step.bits()) : BigInteger.ZERO;
        return new BestBundle.Tariff(
                good -> price(agent, good, step).subtract(times(point, problem.value(agent, good))),
                value -> gain(agent, value, step),
                Math.min(enough, present.cap[agent]));
    }

    private BigInteger price(int agent, int good, Step.Prices step) {
        BigInteger price = step.prices().get(good);
        for (int quota : problem.limits().quotas().of(good)) {
            effort.spend(2);
            price = problem.quotas().get(quota).covers(agent)
                    ? price.add(step.tolls().get(quota))
                    : price;
        }
        return price;
    }

    /** What a value scores in a product, less its fines. It never falls as the value rises. */
    private BigInteger gain(int agent, long value, Step.Prices step) {
        effort.spend(2 + 2L * step.fines().size());
        BigInteger gain = BigInteger.ZERO;
        if (goal.target().total() == Goal.Total.PRODUCT && value > 0) {
            if (powers.size() > MOST_POWERS_KEPT) {
                powers.clear();
            }
            gain = powers.computeIfAbsent(
                    new Power(value, step.bits()), key -> Powers.above(BigInteger.valueOf(value), step.bits(), effort));
            gain = times(gain, problem.entitlements().of(agent));
        }
        for (int level = 0; level < step.fines().size(); level++) {
            gain = gain.subtract(
                    times(step.fines().get(level), goal.levels().get(level).weightBelow(agent, value)));
        }
        return gain;
    }

    private static BigInteger times(BigInteger price, long count) {
        return price.multiply(BigInteger.valueOf(count));
    }
}
