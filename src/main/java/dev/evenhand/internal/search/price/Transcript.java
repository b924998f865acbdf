package dev.evenhand.internal.search.price;

import dev.evenhand.internal.proof.Step;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** What a depth-first tree did, as the steps of a proof. Prices get as few digits as still rule their branch out. */
final class Transcript {
    /** A longer proof would fill tens of megabytes. */
    private static final long MOST_PRICES = 3_000_000;

    /** The kernel rounds each agent's score, and the goal, by up to two of its units. */
    private static final int ROUNDING_OF_A_SCORE = 2;

    private static final int GUARD_BITS = 64;

    private final Market market;
    private final List<Step> steps = new ArrayList<>();
    private long prices;

    Transcript(Market market) {
        this.market = market;
    }

    Market market() {
        return market;
    }

    List<Step> steps() {
        return steps;
    }

    boolean isFull() {
        return prices > MOST_PRICES;
    }

    void divided(Split split) {
        steps.add(split.asStep());
    }

    /** Every bundle is decided. */
    void decided() {
        steps.add(new Step.Exhaust());
    }

    void priced(Quote quote) {
        if (quote.bound() == Score.IMPOSSIBLE) {
            add(0, Collections.nCopies(market.rows(), BigInteger.ZERO));
        } else {
            long margin = market.score.threshold(market.goal.target().least()) - quote.bound();
            priced(new FinePrices(
                    Arrays.stream(quote.prices()).mapToObj(BigInteger::valueOf).toList(),
                    BigInteger.valueOf(margin),
                    0));
        }
    }

    /** The kernel's unit is so small that rounding every price to it costs less than the margin. */
    void priced(FinePrices fine) {
        BigInteger point = point(fine.extraBits());
        BigInteger roundings = BigInteger.valueOf((long) market.paid
                + ROUNDING_OF_A_SCORE * (market.problem.entitlements().total() + 1));
        int bits = point.multiply(roundings)
                .divide(fine.margin().shiftLeft(GUARD_BITS))
                .bitLength();
        add(
                bits,
                IntStream.range(0, market.rows())
                        .mapToObj(row -> {
                            BigInteger price = fine.prices()
                                    .get(row)
                                    .shiftLeft(bits + GUARD_BITS)
                                    .divide(point);
                            return market.mayBeSlack(row) ? price.max(BigInteger.ZERO) : price;
                        })
                        .toList());
    }

    /** One point of the kernel's score, which for a product is a doubling, with guard bits. */
    private BigInteger point(int extraBits) {
        return switch (market.score.total) {
            case NONE -> BigInteger.ONE.shiftLeft(Score.UNIT_BITS + extraBits + GUARD_BITS);
            case SUM -> BigInteger.ONE.shiftLeft(market.score.shift + extraBits + GUARD_BITS);
            case PRODUCT ->
                new FineLogs(Score.UNIT_BITS + extraBits + GUARD_BITS).ofTwo().shiftRight(market.score.weightShift);
        };
    }

    private void add(int bits, List<BigInteger> rows) {
        prices += rows.size();
        // With no score, only the prices' proportions count.
        steps.add(new Step.Prices(
                market.isScoreless() ? 0 : bits,
                rows.subList(0, market.goods),
                IntStream.range(0, market.maxRow.length)
                        .mapToObj(quota ->
                                priceOf(market.maxRow[quota], rows).subtract(priceOf(market.minRow[quota], rows)))
                        .toList(),
                rows.subList(market.firstLevel, rows.size())));
    }

    private static BigInteger priceOf(int row, List<BigInteger> rows) {
        return row == Market.NO_ROW ? BigInteger.ZERO : rows.get(row);
    }
}
