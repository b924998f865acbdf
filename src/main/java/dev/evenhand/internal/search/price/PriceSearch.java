package dev.evenhand.internal.search.price;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Lowers the bound of a {@link Market} by subgradient steps. It needs no matrix, so it serves at any size. */
public final class PriceSearch {
    private final Market market;
    private final Problem problem;
    private final double[] direction;
    private double[] bestPrices;
    private double[] prices;
    private long bound = Long.MAX_VALUE;
    private double stride = 0.5;
    private int failures;

    public PriceSearch(Market market) {
        this.market = market;
        problem = market.problem;
        direction = new double[problem.goodCount()];
        prices = new double[problem.goodCount()];
        bestPrices = prices;
        long[] utilities = market.incumbent.utilities();
        double[] second = new double[prices.length];
        for (int agent = 0; agent < utilities.length; agent++) {
            double scale =
                    Math.max(1, utilities[agent] > 0 ? utilities[agent] : problem.total(agent) / utilities.length);
            for (int good = 0; good < prices.length; good++) {
                double bid = Math.min(2, problem.cap(agent, good) == 0 ? 0 : problem.value(agent, good) / scale);
                second[good] = Math.max(second[good], Math.min(bid, prices[good]));
                prices[good] = Math.max(prices[good], bid);
            }
        }
        Arrays.setAll(
                prices, good -> (prices[good] + second[good]) / (1 + Math.sqrt(Math.max(1, problem.supply(good)))));
    }

    double[] prices() {
        return bestPrices;
    }

    public boolean hasStalled() {
        return stride < 1e-4;
    }

    public void run(Clock clock) {
        while (!hasStalled() && !market.incumbent.isExhausted() && clock.isLeft()) {
            step((goods, agent) -> {}, clock);
        }
    }

    /** One round of asking every agent for their best bundle. */
    void step(ObjIntConsumer<int[]> seen, Clock clock) {
        long[] units = Arrays.stream(prices).mapToLong(market::toUnits).toArray();
        double[] excess = new double[prices.length];
        Arrays.setAll(excess, good -> -problem.supply(good));
        long here = market.totalPrice(units);
        for (int agent = 0; agent < market.pricers.length; agent++) {
            int[][] demand = {{}};
            here = Math.max(
                    Market.IMPOSSIBLE, here + market.pricers[agent].best(units, goods -> demand[0] = goods, 0, clock));
            if (clock.isOver()) {
                return;
            }
            if (here == Market.IMPOSSIBLE) {
                break;
            }
            seen.accept(demand[0], agent);
            for (int good : demand[0]) {
                excess[good]++;
            }
        }
        long threshold = market.threshold();
        if (here < threshold) {
            market.incumbent.exhaust(BranchAndPrice.NAME);
            return;
        }
        if (here < bound) {
            bound = here;
            bestPrices = prices;
            market.report(bound);
            failures = 0;
            stride = Math.min(2, stride * 1.15);
        } else if (++failures % 4 == 0) {
            stride *= 0.7;
        }
        move(excess, Math.min((bound - threshold) / Market.UNIT, 0.2 * market.pricers.length));
    }

    /** The volume algorithm's step: from the best prices, along a running average of the excess demands. */
    private void move(double[] excess, double gap) {
        double norm = 1e-3;
        for (int good = 0; good < direction.length; good++) {
            direction[good] = 0.75 * direction[good] + 0.25 * excess[good];
            boolean blocked = market.freeDisposal && bestPrices[good] <= 0 && direction[good] < 0;
            norm += blocked ? 0 : direction[good] * direction[good];
        }
        double length = stride * gap / norm;
        prices = IntStream.range(0, direction.length)
                .mapToDouble(good -> market.toUnits(bestPrices[good] + length * direction[good]) / Market.UNIT)
                .toArray();
    }
}
