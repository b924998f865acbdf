package dev.evenhand.internal.search.price;

import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Lowers a branch's bound by subgradient steps. It needs no matrix, so it serves at any size, and it starts the linear
 * program near its prices. It is the volume algorithm of Barahona and Anbil (2000).
 */
final class Ascent {
    private static final double FIRST_STRIDE = 0.5;
    private static final double LONGEST_STRIDE = 2;
    private static final double SHORTEST_STRIDE = 1e-4;
    private static final double LENGTHENING = 1.15;
    private static final double SHORTENING = 0.7;
    private static final int FAILURES_PER_SHORTENING = 4;

    /** The newest excess demand's part in the direction. */
    private static final double NEWS = 0.25;

    /** A step aims at no more than this fall of the bound for each agent. */
    private static final double LARGEST_AIM = 0.2;

    /** With no score, an agent may do without a bundle at this cost, and a step aims at half an agent doing so. */
    private static final long DOING_WITHOUT = (long) Score.UNIT;

    /** A bundle is priced at about 1 by its owner's bids. With no score it should cost less than doing without. */
    private static final double PART_SPENT = 0.8;

    private static final double HIGHEST_BID = 2;

    private final Market market;
    private final Branch branch;
    private final List<int[]> teams;
    private final double[] direction;
    private double[] bestPrices;
    private double[] prices;
    private long lowest = Long.MAX_VALUE;
    private Quote quote;
    private double stride = FIRST_STRIDE;
    private int failures;

    Ascent(Market market, Branch branch, double[] start) {
        this.market = market;
        this.branch = branch;
        teams = branch.teams();
        direction = new double[market.rows()];
        prices = Arrays.copyOf(start, market.rows());
        bestPrices = prices;
        quote = Quote.guess(market, market.toUnits(prices));
    }

    /** For each good, halfway between the lowest bid of those who hold it in a good allocation and the highest of the others. */
    static double[] firstPrices(Market market, Allocation best) {
        Problem problem = market.problem;

        double[] held = new double[market.goods];
        double[] wished = new double[market.goods];
        int[] unplaced = best.unplaced(problem);
        Arrays.setAll(held, good -> unplaced[good] > 0 ? 0 : HIGHEST_BID);
        for (int agent = 0; agent < market.agents; agent++) {
            long utility = best.value(problem, agent, agent);
            double slope = market.score.slopeAt(agent, utility != 0 ? utility : problem.total(agent) / market.agents)
                    / Score.UNIT;
            int[] bundle = best.bundle(agent);
            for (int good = 0, next = 0; good < market.goods; good++) {
                double bid =
                        problem.cap(agent, good) == 0 ? 0 : Math.min(HIGHEST_BID, problem.value(agent, good) * slope);
                if (next == bundle.length || bundle[next] != good) {
                    wished[good] = Math.max(wished[good], bid);
                }
                for (; next < bundle.length && bundle[next] == good; next++) {
                    held[good] = Math.min(held[good], bid);
                }
            }
        }
        Arrays.setAll(
                held,
                good -> (held[good] + Math.min(held[good], wished[good]))
                        / 2
                        * (market.isScoreless() ? PART_SPENT : 1));
        return held;
    }

    /** The best so far. */
    Quote quote() {
        return quote;
    }

    boolean hasStalled() {
        return stride < SHORTEST_STRIDE;
    }

    /** One round of asking every agent for their best bundle. */
    void step(long threshold, Consumer<Offer> seen, Clock clock) {
        long[] units = market.toUnits(prices);
        long[] surpluses = new long[market.agents];
        double[] excess =
                Arrays.stream(branch.supply()).mapToDouble(supply -> -supply).toArray();
        long bound = market.priceOfAll(branch, units);
        for (int[] team : teams) {
            long best = ask(team, units, excess, seen, clock);
            if (best == Score.IMPOSSIBLE) {
                quote = new Quote(units, surpluses, Score.IMPOSSIBLE);
            }
            if (best == Score.IMPOSSIBLE || clock.isOver()) {
                return;
            }
            for (int member : team) {
                surpluses[member] = best;
                bound += best;
            }
        }
        if (bound < lowest) {
            lowest = bound;
            quote = new Quote(units, surpluses, bound);
            bestPrices = prices;
            failures = 0;
            stride = Math.min(LONGEST_STRIDE, stride * LENGTHENING);
        } else if (++failures % FAILURES_PER_SHORTENING == 0) {
            stride *= SHORTENING;
        }

        long aim = threshold - (market.isScoreless() ? DOING_WITHOUT / 2 : 0);
        move(excess, Math.min((lowest - aim) / Score.UNIT, LARGEST_AIM * market.agents));
    }

    private long ask(int[] team, long[] units, double[] excess, Consumer<Offer> seen, Clock clock) {
        int agent = team[0];
        List<Offer> found = new ArrayList<>();
        long best = market.shop
                .pricer(agent)
                .best(
                        new Pricer.Ask(market, branch, agent, units),
                        Score.IMPOSSIBLE,
                        (goods, utility, surplus) -> {
                            found.add(new Offer(agent, goods, utility));
                            return surplus;
                        },
                        0,
                        clock);
        if (market.isScoreless() && best != Score.IMPOSSIBLE && best < -DOING_WITHOUT) {
            return -DOING_WITHOUT;
        }
        if (!found.isEmpty()) {
            Offer wish = found.get(found.size() - 1);
            seen.accept(wish);
            market.forEachUse(wish, (row, amount) -> excess[row] += (double) team.length * amount);
        }
        return best;
    }

    /** From the best prices, along a running average of the excess demands. */
    private void move(double[] excess, double fall) {
        double norm = Master.NOISE;
        for (int row = 0; row < direction.length; row++) {
            direction[row] = (1 - NEWS) * direction[row] + NEWS * excess[row];
            boolean blocked = market.mayBeSlack(row) && bestPrices[row] <= 0 && direction[row] < 0;
            norm += blocked ? 0 : direction[row] * direction[row];
        }
        double length = stride * fall / norm;
        prices = IntStream.range(0, direction.length)
                .mapToDouble(row -> market.toUnits(row, bestPrices[row] + length * direction[row]) / Score.UNIT)
                .toArray();
    }
}
