package dev.evenhand.internal.fairness;

import dev.evenhand.internal.problem.Problem;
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
    private static final MathContext DIGITS = new MathContext(12, RoundingMode.FLOOR);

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
            public String nash() {
                return "the geometric mean of the values";
            }

            @Override
            public String sum() {
                return "the total value";
            }

            @Override
            public String leximin(Ranking ranking) {
                return "the worst value";
            }

            @Override
            public String maximin(Ranking ranking) {
                return "the least part of a maximin share";
            }
        });
    }

    /**
     * From what is reached to what nothing passes. If more agents might be positive than are, the best geometric mean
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
        // The estimate is only where the exact comparison starts.
        BigDecimal product = new BigDecimal(merit.figure().numerator());
        BigDecimal root = new BigDecimal(Math.exp(Welfare.log(merit.figure().numerator()) / count)).round(DIGITS);
        BigDecimal step = BigDecimal.ONE.scaleByPowerOfTen(root.precision() - root.scale() - DIGITS.getPrecision());
        while (root.pow(count).compareTo(product) > 0) {
            root = root.subtract(step);
        }
        while (root.add(step).pow(count).compareTo(product) <= 0) {
            root = root.add(step);
        }
        return rounding == RoundingMode.CEILING && root.pow(count).compareTo(product) < 0 ? root.add(step) : root;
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
