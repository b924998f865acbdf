package dev.evenhand.internal.search.price;

import dev.evenhand.internal.fairness.Welfare;
import dev.evenhand.internal.search.lp.Simplex;
import dev.evenhand.internal.time.Clock;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Closes a branch whose bound equals the incumbent's score to within rounding. A better product is higher by at least
 * 1, which may be one part in 10^100, so the prices are refined to that many digits, about seven more at each solve.
 */
final class TieProof {
    private static final int MOST_COLUMNS = 250_000;
    private static final int GUARD_BITS = 64;
    private static final int UNIT_BITS = 36;

    /** A bundle, or a good's unplaced copies, with what it scores beyond the prices. */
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
    private final int m;
    private final int bits;
    private final long[] supply;
    private final Simplex program;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Long, BigInteger> logs = new HashMap<>();
    private final BigInteger logTwo;
    /** The total price, less the least score of a better allocation. */
    private BigInteger constant;

    private TieProof(Market market, long[] prices) {
        this.market = market;
        m = prices.length;
        int n = market.pricers.length;
        Welfare best = market.incumbentWelfare();
        bits = best.product().bitLength() + GUARD_BITS + UNIT_BITS;
        logTwo = twiceAtanh(BigInteger.ONE, BigInteger.valueOf(3));
        supply = IntStream.range(0, m + n)
                .mapToLong(row -> row < m ? market.problem.supply(row) : 1)
                .toArray();
        program = new Simplex(Arrays.stream(supply).asDoubleStream().toArray());
        for (int row = 0; row < supply.length; row++) {
            program.identity(row).cost = -2;
            program.add(new int[] {row}, -1, -2);
        }
        BigInteger target = log(best.product().add(BigInteger.ONE))
                .subtract(margin())
                .subtract(widen(market.zeroPenalty * (n - best.count())));
        constant = widen(market.totalPrice(prices)).subtract(target);
    }

    static boolean rulesOutBetter(Market market, Master master, long gap, Clock clock) {
        TieProof proof = new TieProof(market, master.prices);
        return proof.collect(master, gap, clock) && proof.refine(clock.part(1));
    }

    /** A better allocation uses only bundles, and leaves only goods, that lose at most the gap. */
    private boolean collect(Master master, long gap, Clock clock) {
        for (int agent = 0; agent < market.pricers.length; agent++) {
            int who = agent;
            long least = master.surpluses[agent] - gap;
            Pricer.Sink keep = (goods, surplus) -> {
                long utility = market.problem.value(who, goods) + market.shift;
                BigInteger score = utility == 0
                        ? widen(-market.zeroPenalty)
                        : logs.computeIfAbsent(
                                utility, key -> log(BigInteger.valueOf(key)).add(margin()));
                int[] rows = Arrays.copyOf(goods, goods.length + 1);
                rows[goods.length] = m + who;
                entries.add(new Entry(
                        m + who,
                        program.add(rows, 1, 0),
                        score.subtract(widen(Arrays.stream(goods)
                                .mapToLong(good -> master.prices[good])
                                .sum()))));
                return entries.size() > MOST_COLUMNS ? Long.MAX_VALUE : least;
            };
            if (!market.pricers[agent].list(master.prices, least, keep, 20_000_000, clock)
                    || entries.size() > MOST_COLUMNS) {
                return false;
            }
        }
        for (int good = 0; market.freeDisposal && good < m; good++) {
            if (master.prices[good] <= gap) {
                entries.add(new Entry(good, program.add(new int[] {good}, 1, 0), widen(-master.prices[good])));
            }
        }
        return true;
    }

    private boolean refine(Clock clock) {
        BigInteger last = null;
        while (true) {
            BigInteger gap = constant;
            BigInteger[] highest = new BigInteger[supply.length];
            Arrays.fill(highest, 0, m, BigInteger.ZERO);
            entries.forEach(entry -> highest[entry.group] =
                    highest[entry.group] == null ? entry.surplus : highest[entry.group].max(entry.surplus));
            for (int row = 0; row < supply.length; row++) {
                if (highest[row] == null) {
                    return true;
                }
                gap = gap.add(highest[row].multiply(BigInteger.valueOf(supply[row])));
            }
            if (gap.signum() < 0) {
                return true;
            }
            if (last != null && gap.shiftLeft(3).compareTo(last) >= 0) {
                return false;
            }
            last = gap;
            // The agents' best surpluses move into the constant, so that all costs are small.
            shift(IntStream.range(0, supply.length)
                    .mapToObj(row -> row < m ? BigInteger.ZERO : highest[row])
                    .toList());
            int scale = gap.bitLength();
            BigInteger tolerated = gap;
            entries.removeIf(entry -> {
                boolean hopeless = (entry.group < m ? entry.surplus.subtract(highest[entry.group]) : entry.surplus)
                                .negate()
                                .compareTo(tolerated)
                        > 0;
                entry.column.enabled &= !hopeless;
                entry.column.cost = hopeless
                        ? 0
                        : entry.surplus.shiftLeft(50).shiftRight(scale).doubleValue() * 0x1p-50;
                return hopeless;
            });
            if (!sift(clock.limit(1_000_000_000))) {
                return false;
            }
            shift(Arrays.stream(program.duals())
                    .mapToObj(dual -> BigInteger.valueOf((long) (dual * 0x1p45))
                            .shiftLeft(scale)
                            .shiftRight(45))
                    .toList());
        }
    }

    /** Solves over all entries while the program holds few: each pass lets in the best one of each agent or good. */
    private boolean sift(Clock clock) {
        while (program.solve(clock) && clock.spend(entries.size())) {
            Simplex.Column[] entering = new Simplex.Column[supply.length];
            double[] gains = new double[supply.length];
            for (Entry entry : entries) {
                double gain = entry.column.enabled ? 0 : program.reducedCost(entry.column);
                if (gain > Math.max(1e-9, gains[entry.group])) {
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
        for (Entry entry : entries) {
            for (int row : entry.column.rows) {
                entry.surplus = entry.surplus.subtract(changes.get(row));
            }
        }
    }

    private BigInteger widen(long units) {
        return BigInteger.valueOf(units).shiftLeft(bits - UNIT_BITS);
    }

    /** More than the error of {@link #log}: under 2·bits for each series, and the one for log 2 counts up to bits times. */
    private BigInteger margin() {
        return BigInteger.valueOf(4L * bits * (bits + 64));
    }

    private BigInteger log(BigInteger number) {
        int exponent = number.bitLength() - 1;
        BigInteger power = BigInteger.ONE.shiftLeft(exponent);
        return logTwo.multiply(BigInteger.valueOf(exponent)).add(twiceAtanh(number.subtract(power), number.add(power)));
    }

    /** The fraction is at most 1/3. */
    private BigInteger twiceAtanh(BigInteger numerator, BigInteger denominator) {
        BigInteger power = numerator.shiftLeft(bits).divide(denominator);
        BigInteger square = power.multiply(power).shiftRight(bits);
        BigInteger sum = BigInteger.ZERO;
        for (int odd = 1; power.signum() > 0; odd += 2) {
            sum = sum.add(power.divide(BigInteger.valueOf(odd)));
            power = power.multiply(square).shiftRight(bits);
        }
        return sum.shiftLeft(1);
    }
}
