package dev.evenhand.internal.search.price;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.lp.Simplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** One goal in terms of prices. It has a row for each good and then for each level, and each row has a price. */
final class Market {
    /** In natural logarithms, or in an agent's part of a sum. Higher prices would only swamp the linear program. */
    static final double HIGHEST_PRICE = 1000;

    /** All that is paid and all that is on sale stay below this together, so no sum overflows. */
    private static final double MOST_PAID = 0x1p59;

    /** Values from {@code low} to {@code high}, on which an agent pays the same fines. */
    record Piece(long low, long high, long fines) {}

    final Shop shop;
    final Problem problem;
    final Goal goal;
    final Score score;
    final int agents;
    final int goods;

    /** How much of each row there is. */
    final long[] supply;

    /** How many prices a bound adds up, at most: those of all there is, and those of a bundle for each agent. */
    final double paid;

    final double highestPrice;

    /** For each agent, the first who could take their place. */
    final int[] firstTwin;

    Market(Shop shop, Goal goal) {
        this.shop = shop;
        this.goal = goal;
        problem = shop.problem;
        agents = problem.agentCount();
        goods = problem.goodCount();
        score = new Score(problem, goal.target().total());
        supply = LongStream.concat(
                        IntStream.range(0, goods).mapToLong(problem::supply),
                        goal.levels().stream().mapToLong(Goal.Level::most))
                .toArray();
        paid = Arrays.stream(supply).asDoubleStream().sum()
                + IntStream.range(0, agents)
                        .mapToDouble(agent -> shop.pricer(agent).largestSize())
                        .sum()
                + goal.levels().stream()
                        .flatMapToLong(level -> Arrays.stream(level.weights()))
                        .sum();
        highestPrice = Math.min(HIGHEST_PRICE, MOST_PAID / Score.UNIT / (1 + paid));
        firstTwin = new int[agents];
        Map<LongArrayList, Integer> first = new HashMap<>();
        Arrays.setAll(firstTwin, agent -> first.computeIfAbsent(keyOf(agent), key -> agent));
    }

    private LongArrayList keyOf(int agent) {
        LongArrayList key = LongArrayList.from(shop.firstAlike(agent), goal.floors()[agent]);
        goal.levels().forEach(level -> key.add(level.thresholds()[agent], level.weights()[agent]));
        return key;
    }

    int rows() {
        return supply.length;
    }

    /** Whether a row need not be used up, so that its price is not negative. */
    boolean mayBeSlack(int row) {
        return row >= goods || shop.freeDisposal;
    }

    /** Whether all that is asked is some allocation, with no score to reach. */
    boolean isScoreless() {
        return score.total == Goal.Total.NONE;
    }

    long toUnits(int row, double price) {
        return (long) (Math.max(mayBeSlack(row) ? 0 : -highestPrice, Math.min(highestPrice, price)) * Score.UNIT);
    }

    long[] toUnits(double[] prices) {
        long[] units = new long[rows()];
        Arrays.setAll(units, row -> toUnits(row, prices[row]));
        return units;
    }

    long priceOfAll(long[] prices) {
        long total = 0;
        for (int row = 0; row < supply.length; row++) {
            total += prices[row] * supply[row];
        }
        return total;
    }

    /** What an agent with this value takes from a level's row. */
    long use(int row, int agent, long utility) {
        return goal.levels().get(row - goods).weightBelow(agent, utility);
    }

    /** In a program with this market's rows, and after them one for each agent. */
    Simplex.Column addColumn(Simplex program, Offer offer, double cost) {
        IntArrayList used = IntArrayList.from(offer.goods());
        for (int row = goods; row < supply.length; row++) {
            if (use(row, offer.agent(), offer.utility()) > 0) {
                used.add(row);
            }
        }
        used.add(supply.length + offer.agent());
        return program.add(used.toArray(), 1, cost);
    }

    long fines(int agent, long utility, long[] prices) {
        long fines = 0;
        for (int row = goods; row < supply.length; row++) {
            fines += prices[row] * use(row, agent, utility);
        }
        return fines;
    }

    /** The values between these two, from the highest, cut wherever a fine sets in or the score stops being concave. */
    List<Piece> pieces(int agent, long floor, long cap, long[] prices) {
        List<Piece> pieces = new ArrayList<>();
        for (long high = cap; high >= floor; ) {
            long low = score.total == Goal.Total.PRODUCT && high >= 1 ? Math.max(1, floor) : floor;
            for (int row = goods; row < supply.length; row++) {
                long threshold = goal.levels().get(row - goods).thresholds()[agent];
                low = prices[row] > 0 && threshold <= high ? Math.max(low, threshold) : low;
            }
            pieces.add(new Piece(low, high, fines(agent, high, prices)));
            high = low - 1;
        }
        return pieces;
    }
}
