package dev.evenhand.internal.fairness;

import dev.evenhand.internal.problem.Entitlements;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Values;
import dev.evenhand.internal.text.Decimals;
import dev.evenhand.model.Interval;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** An objective's {@link Merit} as users see it: in their units, and rounded outward. */
public final class Headline {
    /** Of a geometric mean. */
    private static final int DIGITS = 12;

    /** A longer figure is rounded up to this, so that its powers stay short. */
    private static final MathContext LONGEST = new MathContext(40, RoundingMode.CEILING);

    private final Problem problem;
    private final Objective objective;
    private final boolean isMean;
    private final int scale;

    public Headline(Problem problem, Objective objective) {
        this.problem = problem;
        this.objective = objective;
        isMean = objective instanceof Objective.Nash;
        scale = objective instanceof Objective.Ranked ranked && ranked.ranking().isRelative()
                ? 0
                : problem.values().scale();
    }

    /** What it is, for people. */
    public String name() {
        return objective.match(new Objective.Cases<>() {
            @Override
            public String any() {
                throw new IllegalStateException("Nothing is optimised.");
            }

            @Override
            public String improvement(Objective.Improvement improvement) {
                return any();
            }

            @Override
            public String nash(Entitlements entitlements) {
                return "the " + (entitlements.areEqual() ? "" : "weighted ") + "geometric mean of the values";
            }

            @Override
            public String sum() {
                return problem.hasChores() ? "the total cost" : "the total value";
            }

            @Override
            public String leximin(Ranking ranking) {
                return (ranking.isRelative()
                                ? "the highest part that anyone bears of all the costs"
                                : problem.hasChores() ? "the highest cost" : "the worst value")
                        + (problem.entitlements().areEqual() ? "" : " for a unit of entitlement");
            }

            @Override
            public String maximin(Ranking ranking) {
                return problem.hasChores()
                        ? "the highest cost as a part of its share"
                        : "the least part of a maximin share";
            }
        });
    }

    /**
     * From what is reached to what nothing passes, as values: for chores it still has to {@link Values#facing face} the user. If more agents might be positive than are, the best geometric mean
     * is one over other agents, of which nothing is known but that it is nobody's total.
     */
    public Interval between(Merit reached, Merit ceiling) {
        return reached.tier() < ceiling.tier()
                ? new Interval(BigDecimal.ZERO, problem.decimal(highestTotal()))
                : new Interval(shown(reached, RoundingMode.FLOOR), shown(ceiling, RoundingMode.CEILING));
    }

    private long highestTotal() {
        return IntStream.range(0, problem.agentCount())
                .mapToLong(problem::total)
                .max()
                .orElse(0);
    }

    private BigDecimal shown(Merit merit, RoundingMode rounding) {
        BigDecimal scaled = isMean ? mean(merit, rounding) : merit.figure().decimal(Ratios.PLACES, rounding);
        return Decimals.plain(scaled.scaleByPowerOfTen(-scale));
    }

    private static BigDecimal mean(Merit merit, RoundingMode rounding) {
        int count = (int) merit.tier();
        if (count == 0) {
            return BigDecimal.ZERO;
        }
        BigInteger product = merit.figure().numerator();
        int leadingPlace = (int) Math.floor(Welfare.log(product) / count / Math.log(10));
        // Beside a power of ten, the logarithm may have put the first digit one place off.
        BigDecimal first = Roots.of(product, BigInteger.ONE, count, DIGITS - 1 - leadingPlace, RoundingMode.FLOOR);
        return Roots.of(product, BigInteger.ONE, count, first.scale() + DIGITS - first.precision(), rounding);
    }

    /** The highest merit in this tier that does not pass a figure of modest size. */
    public Merit upTo(BigDecimal shown, long tier) {
        Fraction scaled = Fraction.of(shown.round(LONGEST).scaleByPowerOfTen(scale));
        return isMean
                ? new Merit(
                        tier,
                        Fraction.of(
                                tier == 0
                                        ? BigInteger.ONE
                                        : scaled.numerator()
                                                .pow((int) tier)
                                                .divide(scaled.denominator().pow((int) tier))))
                : Merit.of(scaled);
    }
}
