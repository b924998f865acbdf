package dev.evenhand.internal.search.price;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.search.lp.Simplex;
import dev.evenhand.internal.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The linear program that mixes known bundles, with a box round the prices that keeps them from swinging. */
final class Master {
    /** A bundle of one agent. */
    record Offer(int agent, int[] goods, long score, Simplex.Column column) {}

    static final double NOISE = 1e-4;

    private static final long PRICING_STEPS = 400_000;
    private static final int NEW_COLUMNS_PER_AGENT = 3;

    private final Market market;
    private final int n;
    private final int m;
    private final Simplex program;
    private final Simplex.Column[] ceilings;
    private final Map<IntArrayList, Offer> offers = new LinkedHashMap<>();
    private final double narrowWidth;
    private double width;

    /** The lowest bound since {@link #begin}, the prices that gave it, and each agent's part of it. */
    long bound;

    long[] prices;
    long[] surpluses;

    Master(Market market) {
        this.market = market;
        n = market.pricers.length;
        m = market.problem.goodCount();
        program = new Simplex(IntStream.range(0, m + n)
                .mapToDouble(row -> row < m ? market.problem.supply(row) : 1)
                .toArray());
        ceilings = new Simplex.Column[m];
        Arrays.setAll(ceilings, good -> program.add(new int[] {good}, -1, 0));
        for (int agent = 0; agent < n; agent++) {
            program.identity(m + agent).cost = -2000;
        }
        narrowWidth = 0.02 * Math.min(1, (double) n / Math.max(1, m));
        prices = new long[m];
        surpluses = new long[n];
    }

    int size() {
        return offers.size();
    }

    /** Whether the bundle is new to the program, and would improve it unless {@code always}. */
    boolean add(int agent, int[] goods, boolean always) {
        int[] rows = Arrays.copyOf(goods, goods.length + 1);
        rows[goods.length] = m + agent;
        Arrays.sort(rows);
        long score = market.score(market.problem.value(agent, goods));
        if (!always
                && score / Market.UNIT
                                - Arrays.stream(rows)
                                        .mapToDouble(row -> program.duals()[row])
                                        .sum()
                        < 1e-9) {
            return false;
        }
        int known = offers.size();
        Simplex.Column column = offers.computeIfAbsent(
                        IntArrayList.from(rows),
                        key -> new Offer(agent, goods, score, program.add(rows, 1, score / Market.UNIT)))
                .column;
        boolean isNew = offers.size() > known || !column.enabled;
        column.enabled = true;
        return isNew;
    }

    /** Starts on a node, with the columns that it allows and that lose at most {@code gap} at the given prices. */
    void begin(long[] centre, long[] bestSurpluses, long gap, long knownBound) {
        int[] forced = new int[n];
        Arrays.setAll(
                forced, agent -> Arrays.stream(market.pricers[agent].least).sum());
        int[] held = new int[m];
        for (Offer offer : offers.values()) {
            Pricer pricer = market.pricers[offer.agent];
            long loss = bestSurpluses[offer.agent] - offer.score;
            int covered = 0;
            boolean allowed = true;
            for (int good : offer.goods) {
                loss += centre[good];
                allowed &= ++held[good] <= pricer.most[good];
                covered += held[good] <= pricer.least[good] ? 1 : 0;
            }
            for (int good : offer.goods) {
                held[good] = 0;
            }
            offer.column.enabled = allowed && covered == forced[offer.agent] && loss <= gap;
        }
        bound = knownBound;
        prices = centre;
        surpluses = bestSurpluses;
        width = narrowWidth;
        centreBox(
                Arrays.stream(centre).mapToDouble(price -> price / Market.UNIT).toArray());
    }

    private void centreBox(double[] centre) {
        for (int good = 0; good < m; good++) {
            program.identity(good).cost = market.toUnits(centre[good] - width) / Market.UNIT;
            ceilings[good].cost = -market.toUnits(centre[good] + width) / Market.UNIT;
        }
    }

    /** Adds columns until the bound is below the threshold or can fall no more. False if the clock ended first. */
    boolean converge(long threshold, Clock clock) {
        while (bound >= threshold) {
            if (!program.solve(clock)) {
                return false;
            }
            if (!price(clock)) {
                if (!boxBinds() || width > market.highestPrice) {
                    break;
                }
                width *= 3;
                centreBox(program.duals());
            }
        }
        return true;
    }

    private boolean price(Clock clock) {
        long[] units =
                Arrays.stream(program.duals(), 0, m).mapToLong(market::toUnits).toArray();
        long[] best = new long[n];
        long here = market.totalPrice(units);
        boolean added = false;
        for (int agent = 0; agent < n; agent++) {
            List<int[]> found = new ArrayList<>();
            best[agent] = market.pricers[agent].best(units, found::add, PRICING_STEPS, clock);
            if (best[agent] == Market.IMPOSSIBLE) {
                bound = Market.IMPOSSIBLE;
                return false;
            }
            here += best[agent];
            for (int[] goods : found.subList(Math.max(0, found.size() - NEW_COLUMNS_PER_AGENT), found.size())) {
                added |= add(agent, goods, false);
            }
        }
        if (here <= bound) {
            bound = here;
            prices = units;
            surpluses = best;
        }
        return added;
    }

    private boolean boxBinds() {
        return IntStream.range(0, m)
                .anyMatch(good -> program.level(ceilings[good]) > NOISE
                        || (program.level(program.identity(good)) > NOISE
                                && !(market.freeDisposal && program.identity(good).cost == 0)));
    }

    /** How much of each good each agent has in the mix. */
    double[][] holdings() {
        double[][] holdings = new double[n][m];
        for (Offer offer : offers.values()) {
            double level = program.level(offer.column);
            for (int k = 0; level > 0 && k < offer.goods.length; k++) {
                holdings[offer.agent][offer.goods[k]] += level;
            }
        }
        return holdings;
    }
}
