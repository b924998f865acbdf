package dev.evenhand.internal.search.price;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.procedures.IntLongProcedure;
import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.search.lp.Simplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** One goal in terms of prices. It has a row for each good, then for each quota's max and min, and then for each level, and each row has a price. */
final class Market {
    /** In natural logarithms, or in an agent's part of a sum. Higher prices would only swamp the linear program. */
    static final double HIGHEST_PRICE = 1000;

    /** All that is paid and all that is on sale stay below this together, so no sum overflows. */
    private static final double MOST_PAID = 0x1p59;

    static final int NO_ROW = -1;

    /** Values from {@code low} to {@code high}, on which an agent pays the same fines. */
    record Piece(long low, long high, long fines) {}

    final Shop shop;
    final Problem problem;
    final Goal goal;
    final Score score;
    final int agents;
    final int goods;

    final int firstLevel;

    /** For each quota, the row of its max and that of its min, in which copies count as negative; or {@link #NO_ROW}. */
    final int[] maxRow;

    final int[] minRow;

    /** How much of each row there is, if every quota counts at least its min. */
    final long[] supply;

    /** How many prices a bound adds up, at most: those of all there is, and those of a bundle for each agent. */
    final double paid;

    final double highestPrice;

    /** The most rows that one copy is in. */
    final int rowsPerCopy;

    /** The copies in all agents' largest bundles. */
    private final long mostHeld;

    /** For each agent, the first who could take their place. */
    final int[] firstTwin;

    Market(Shop shop, Goal goal) {
        this.shop = shop;
        this.goal = goal;
        problem = shop.problem;
        agents = problem.agentCount();
        goods = problem.goodCount();
        score = new Score(problem, goal.target().total());
        LongArrayList amounts = LongArrayList.from(
                IntStream.range(0, goods).mapToLong(problem::supply).toArray());
        List<Quota> quotas = problem.quotas();
        maxRow = new int[quotas.size()];
        minRow = new int[quotas.size()];
        for (int q = 0; q < quotas.size(); q++) {
            Quota quota = quotas.get(q);
            maxRow[q] = addRowIf(
                    quota.max()
                            < Arrays.stream(quota.goods())
                                    .mapToLong(problem::supply)
                                    .sum(),
                    amounts,
                    quota.max());
            minRow[q] = addRowIf(quota.least() > 0 || quota.hasGap(), amounts, -quota.min());
        }
        firstLevel = amounts.size();
        goal.levels().forEach(level -> amounts.add(level.most()));
        supply = amounts.toArray();
        rowsPerCopy = 1
                + 2
                        * IntStream.range(0, goods)
                                .map(good -> problem.limits().quotas().of(good).length)
                                .max()
                                .orElse(0);
        mostHeld = IntStream.range(0, agents)
                .mapToLong(agent -> shop.pricer(agent).largestSize())
                .sum();
        paid = Arrays.stream(supply).map(Math::abs).asDoubleStream().sum()
                + (double) rowsPerCopy * mostHeld
                + goal.levels().stream()
                        .flatMapToLong(level -> Arrays.stream(level.weights()))
                        .sum();
        highestPrice = Math.min(HIGHEST_PRICE, MOST_PAID / Score.UNIT / (1 + paid));
        firstTwin = new int[agents];
        Map<LongArrayList, Integer> first = new HashMap<>();
        Arrays.setAll(firstTwin, agent -> first.computeIfAbsent(keyOf(agent), key -> agent));
    }

    private static int addRowIf(boolean isNeeded, LongArrayList amounts, long amount) {
        if (isNeeded) {
            amounts.add(amount);
        }
        return isNeeded ? amounts.size() - 1 : NO_ROW;
    }

    private LongArrayList keyOf(int agent) {
        LongArrayList key = LongArrayList.from(
                shop.firstAlike(agent), problem.entitlements().of(agent), goal.floors()[agent]);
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

    /** How much of a row any bundles can leave unused. */
    long mostSlack(int row) {
        return supply[row] < 0 ? mostHeld : supply[row];
    }

    long priceOfAll(Branch branch, long[] prices) {
        long[] amounts = branch.supply();
        long total = 0;
        for (int row = 0; row < amounts.length; row++) {
            total += prices[row] * amounts[row];
        }
        return total;
    }

    /** What an agent with this value takes from a level's row. */
    private long use(int row, int agent, long utility) {
        return goal.levels().get(row - firstLevel).weightBelow(agent, utility);
    }

    /** Tells each row that a bundle takes from, as often as it does, and how much. */
    void forEachUse(Offer offer, IntLongProcedure each) {
        for (int good : offer.goods()) {
            each.apply(good, 1);
            forEachQuotaRow(offer.agent(), good, each);
        }
        for (int row = firstLevel; row < supply.length; row++) {
            if (use(row, offer.agent(), offer.utility()) > 0) {
                each.apply(row, use(row, offer.agent(), offer.utility()));
            }
        }
    }

    private void forEachQuotaRow(int agent, int good, IntLongProcedure each) {
        for (int quota : problem.limits().quotas().of(good)) {
            if (problem.quotas().get(quota).covers(agent)) {
                if (maxRow[quota] != NO_ROW) {
                    each.apply(maxRow[quota], 1);
                }
                if (minRow[quota] != NO_ROW) {
                    each.apply(minRow[quota], -1);
                }
            }
        }
    }

    /** The same prices, but each good's with the tolls that this agent pays on it. */
    long[] pricesFor(int agent, long[] prices) {
        long[] own = firstLevel == goods ? prices : prices.clone();
        for (int k = 0; k < goods && firstLevel > goods; k++) {
            int good = k;
            forEachQuotaRow(agent, good, (row, amount) -> own[good] += amount * prices[row]);
        }
        return own;
    }

    /** A bundle's prices, tolls and fines. */
    long cost(Offer offer, long[] prices) {
        long[] cost = {fines(offer.agent(), offer.utility(), prices)};
        for (int good : offer.goods()) {
            cost[0] += prices[good];
            if (firstLevel > goods) {
                forEachQuotaRow(offer.agent(), good, (row, amount) -> cost[0] += amount * prices[row]);
            }
        }
        return cost[0];
    }

    /** In a program with this market's rows, and after them one for each agent. */
    Simplex.Column addColumn(Simplex program, Offer offer, double cost) {
        IntArrayList used = new IntArrayList();
        DoubleArrayList amounts = new DoubleArrayList();
        forEachUse(offer, (row, amount) -> {
            used.add(row);
            amounts.add((double) amount);
        });
        used.add(supply.length + offer.agent());
        amounts.add(1);
        return program.add(used.toArray(), amounts.toArray(), cost);
    }

    private long fines(int agent, long utility, long[] prices) {
        long fines = 0;
        for (int row = firstLevel; row < supply.length; row++) {
            fines += prices[row] * use(row, agent, utility);
        }
        return fines;
    }

    /** The values between these two, from the highest, cut wherever a fine sets in or the score stops being concave. */
    List<Piece> pieces(int agent, long floor, long cap, long[] prices) {
        List<Piece> pieces = new ArrayList<>();
        for (long high = cap; high >= floor; ) {
            long low = score.total == Goal.Total.PRODUCT && high >= 1 ? Math.max(1, floor) : floor;
            for (int row = firstLevel; row < supply.length; row++) {
                long threshold = goal.levels().get(row - firstLevel).thresholds()[agent];
                low = prices[row] > 0 && threshold <= high ? Math.max(low, threshold) : low;
            }
            pieces.add(new Piece(low, high, fines(agent, high, prices)));
            high = low - 1;
        }
        return pieces;
    }
}
