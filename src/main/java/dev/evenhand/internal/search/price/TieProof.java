package dev.evenhand.internal.search.price;

import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.search.lp.Simplex;
import dev.evenhand.internal.time.Clock;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Closes a branch whose bound equals the incumbent's score to within rounding. A better product is higher by at least
 * 1, which may be one part in 10^100, so the prices are refined to that many digits, about seven more at each solve.
 */
final class TieProof {
    private static final int MOST_COLUMNS = 250_000;
    /** With fine entitlements a product has far more bits, and dividing the branch is quicker than refining its prices. */
    private static final int MOST_WEIGHTED_BITS = 2_000;

    private static final int GUARD_BITS = 64;
    private static final long STEPS_TO_LIST = 20_000_000;
    private static final long STEPS_TO_SOLVE = 1_000_000_000;

    /** Of a price in one solve, as a multiple of the gap. */
    private static final int WIDEST_CHANGE = 2;

    /**
     * A solve moves a price by under 4 gaps, and each later one by an eighth of the last: under 5 in all. So each good that
     * two bundles can hold moves their surpluses apart by under 10.
     */
    private static final long DRIFT = 10;

    /** Each solve must gain this many bits, or the bound is truly above the threshold. */
    private static final int LEAST_GAIN_BITS = 3;

    /** How many bits of a cost go to the linear program, and of a price come back. */
    private static final int COST_BITS = 50;

    private static final int PRICE_BITS = 45;

    /** A column must gain this much to be let in. */
    private static final double LEAST_GAIN = 1e-8;

    /** A bundle, or a row's slack, with what it scores beyond the prices. */
    private static final class Entry {
        final int group;
        final Simplex.Column column;
        BigInteger surplus;

        Entry(int group, Simplex.Column column, BigInteger surplus) {
            this.group = group;
            this.column = column;
            this.surplus = surplus;
            column.enabled = false;
        }
    }

    private final Market market;
    private final int rows;
    private final int bits;
    private final long[] supply;
    private final Simplex program;

    /** The master's basis, from which the program starts. */
    private final Set<Offer> basic;

    private final List<Entry> entries = new ArrayList<>();
    private final Map<Long, BigInteger> logs = new HashMap<>();
    private final FineLogs fine;
    private final BigInteger[] prices;
    /** Bundles that lose up to so many times the gap are kept in view. */
    private final long reach;
    /** The total price, less the least score of a better allocation. */
    private BigInteger constant;

    private TieProof(
            Market market,
            Branch branch,
            List<int[]> teams,
            BigInteger least,
            long[] prices,
            Set<Offer> basic,
            long reach) {
        this.reach = reach;
        this.basic = basic;
        this.market = market;
        rows = prices.length;
        bits = least.bitLength() + GUARD_BITS + Score.UNIT_BITS;
        fine = new FineLogs(bits);
        this.prices = Arrays.stream(prices).mapToObj(this::widen).toArray(BigInteger[]::new);
        supply = Arrays.copyOf(branch.supply(), rows + market.agents);
        teams.forEach(team -> supply[rows + team[0]] = team.length);
        program = new Simplex(Arrays.stream(supply).asDoubleStream().toArray());
        for (int row = 0; row < supply.length; row++) {
            program.identity(row).cost = -WIDEST_CHANGE;
            program.add(new int[] {row}, -1, -WIDEST_CHANGE);
        }
        BigInteger target = isSum()
                ? least.shiftLeft(bits - Score.UNIT_BITS + market.score.shift)
                : fine.below(least).shiftRight(market.score.weightShift);
        constant = widen(market.priceOfAll(branch, prices)).subtract(target);
    }

    /**
     * The master has converged on the branch, to a bound at or just above the goal's threshold.
     *
     * @param standsAlone whether the prices must bound all bundles, also those that the master's have ruled out
     */
    static Optional<FinePrices> find(
            Market market, Branch branch, Goal goal, Master master, boolean standsAlone, Clock clock) {
        if (!market.problem.entitlements().areEqual() && goal.target().least().bitLength() > MOST_WEIGHTED_BITS) {
            return Optional.empty();
        }
        Quote quote = master.quote();
        List<int[]> teams = master.teams();
        int largest = teams.stream()
                .mapToInt(team -> market.shop.pricer(team[0]).largestSize())
                .max()
                .orElseThrow();
        long reach = standsAlone
                ? 2
                        + DRIFT
                                * ((long) largest * market.rowsPerCopy
                                        + goal.levels().stream()
                                                .mapToLong(level -> Arrays.stream(level.weights())
                                                        .max()
                                                        .orElse(0))
                                                .sum())
                : 1;
        long gap = reach
                * (quote.bound() - market.score.threshold(goal.target().least()) + (standsAlone ? market.agents : 0));
        TieProof proof =
                new TieProof(market, branch, teams, goal.target().least(), quote.prices(), master.basicOffers(), reach);
        return teams.stream()
                        .allMatch(team -> proof.collect(
                                new Pricer.Ask(market, branch, team[0], quote.prices()),
                                quote.surpluses()[team[0]],
                                gap,
                                clock))
                ? proof.collectSlack(quote.prices(), gap).refine(clock.part(1))
                : Optional.empty();
    }

    private boolean isSum() {
        return market.score.total == Goal.Total.SUM;
    }

    /** No lower than the true score. */
    private BigInteger score(int agent, long utility) {
        if (isSum()) {
            return BigInteger.valueOf(utility).shiftLeft(bits - Score.UNIT_BITS + market.score.shift);
        }
        return utility <= 1
                ? BigInteger.ZERO
                : logs.computeIfAbsent(utility, key -> fine.above(BigInteger.valueOf(key)))
                        .multiply(
                                BigInteger.valueOf(market.problem.entitlements().of(agent)))
                        .negate()
                        .shiftRight(market.score.weightShift)
                        .negate();
    }

    /** What reaches the goal uses only bundles that lose at most the gap. */
    private boolean collect(Pricer.Ask ask, long bound, long gap, Clock clock) {
        int agent = ask.agent();
        Pricer.Sink keep = (goods, utility, surplus) -> {
            long paid = market.score.of(agent, utility) - surplus;
            Offer offer = new Offer(agent, goods, utility);
            Entry entry = new Entry(
                    rows + agent,
                    market.addColumn(program, offer, 0),
                    score(agent, utility).subtract(widen(paid)));
            entry.column.enabled = basic.contains(offer);
            entries.add(entry);
            return entries.size() > MOST_COLUMNS ? Long.MAX_VALUE : bound - gap;
        };
        return market.shop.pricer(agent).list(ask, bound, gap, keep, STEPS_TO_LIST, clock)
                && entries.size() <= MOST_COLUMNS;
    }

    /** And it leaves only what costs at most the gap. */
    private TieProof collectSlack(long[] prices, long gap) {
        for (int row = 0; row < rows; row++) {
            if (market.mayBeSlack(row) && prices[row] <= gap) {
                entries.add(new Entry(row, program.add(new int[] {row}, 1, 0), widen(-prices[row])));
            }
        }
        return this;
    }

    private Optional<FinePrices> refine(Clock clock) {
        program.goBackTo(
                entries.stream()
                        .map(entry -> entry.column)
                        .filter(column -> column.enabled)
                        .toArray(Simplex.Column[]::new),
                clock);
        BigInteger last = null;
        while (true) {
            BigInteger gap = constant;
            BigInteger[] highest = new BigInteger[supply.length];
            IntStream.range(0, supply.length)
                    .filter(row -> row < rows || supply[row] == 0)
                    .forEach(row -> highest[row] = BigInteger.ZERO);
            entries.forEach(entry -> highest[entry.group] =
                    highest[entry.group] == null ? entry.surplus : highest[entry.group].max(entry.surplus));
            for (int row = 0; row < supply.length; row++) {
                if (highest[row] == null) {
                    return Optional.of(found(widen(1)));
                }
                gap = gap.add(
                        highest[row].multiply(BigInteger.valueOf(row < rows ? market.mostSlack(row) : supply[row])));
            }
            if (gap.signum() < 0) {
                return Optional.of(found(gap.negate()));
            }
            if (last != null && gap.shiftLeft(LEAST_GAIN_BITS).compareTo(last) >= 0) {
                return Optional.empty();
            }
            last = gap;
            // The agents' best surpluses move into the constant, so that all costs are small.
            shift(IntStream.range(0, supply.length)
                    .mapToObj(row -> row < rows ? BigInteger.ZERO : highest[row])
                    .toList());
            int scale = gap.bitLength();
            BigInteger tolerated = gap.multiply(BigInteger.valueOf(reach));
            entries.removeIf(entry -> {
                boolean hopeless = (entry.group < rows ? entry.surplus.subtract(highest[entry.group]) : entry.surplus)
                                .negate()
                                .compareTo(tolerated)
                        > 0;
                entry.column.enabled &= !hopeless;
                entry.column.cost = hopeless
                        ? 0
                        : Math.scalb(
                                entry.surplus
                                        .shiftLeft(COST_BITS)
                                        .shiftRight(scale)
                                        .doubleValue(),
                                -COST_BITS);
                return hopeless;
            });
            if (!sift(clock.limit(STEPS_TO_SOLVE))) {
                return Optional.empty();
            }
            shift(Arrays.stream(program.duals())
                    .mapToObj(dual -> BigInteger.valueOf((long) Math.scalb(dual, PRICE_BITS))
                            .shiftLeft(scale)
                            .shiftRight(PRICE_BITS))
                    .toList());
        }
    }

    private FinePrices found(BigInteger margin) {
        return new FinePrices(List.of(prices), margin, bits - Score.UNIT_BITS);
    }

    /** Solves over all entries while the program holds few: each pass lets in the best one of each agent or good. */
    private boolean sift(Clock clock) {
        while (program.solve(clock) && clock.spend(entries.size())) {
            Simplex.Column[] entering = new Simplex.Column[supply.length];
            double[] gains = new double[supply.length];
            for (Entry entry : entries) {
                double gain = entry.column.enabled ? 0 : program.reducedCost(entry.column);
                if (gain > Math.max(LEAST_GAIN, gains[entry.group])) {
                    gains[entry.group] = gain;
                    entering[entry.group] = entry.column;
                }
            }
            if (Arrays.stream(entering).allMatch(Objects::isNull)) {
                return true;
            }
            Arrays.stream(entering).filter(Objects::nonNull).forEach(column -> column.enabled = true);
        }
        return false;
    }

    /** Any change of prices leaves every allocation's score as it was. */
    private void shift(List<BigInteger> changes) {
        for (int row = 0; row < supply.length; row++) {
            constant = constant.add(changes.get(row).multiply(BigInteger.valueOf(supply[row])));
        }
        Arrays.setAll(prices, row -> prices[row].add(changes.get(row)));
        for (Entry entry : entries) {
            for (int k = 0; k < entry.column.rows.length; k++) {
                BigInteger change = changes.get(entry.column.rows[k]);
                entry.surplus = entry.surplus.subtract(
                        entry.column.entry(k) == 1
                                ? change
                                : change.multiply(BigInteger.valueOf((long) entry.column.entry(k))));
            }
        }
    }

    private BigInteger widen(long units) {
        return BigInteger.valueOf(units).shiftLeft(bits - Score.UNIT_BITS);
    }
}
