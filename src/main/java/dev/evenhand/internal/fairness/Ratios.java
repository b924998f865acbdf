package dev.evenhand.internal.fairness;

import dev.evenhand.internal.text.Decimals;
import dev.evenhand.internal.text.Percent;
import dev.evenhand.model.Interval;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** The MMS and Nash ratios as intervals, rounded outward in exact arithmetic. */
public final class Ratios {
    public static final int PLACES = Percent.RATIO_PLACES;

    private Ratios() {}

    /** Empty if no share is known not to be 0: the ratio then has no upper end, or does not exist. For chores it is the greatest. */
    public static Optional<Interval> mms(long[] utilities, List<ShareEvidence> shares) {
        Fraction lower = null;
        Fraction upper = null;
        for (int agent = 0; agent < shares.size(); agent++) {
            ShareEvidence share = shares.get(agent);
            if (share.upper().signum() != 0) {
                Fraction least =
                        Fraction.of(utilities[agent]).over(share.upper().abs());
                lower = lower == null ? least : lower.min(least);
            }
            if (share.lower().signum() != 0) {
                Fraction most = Fraction.of(utilities[agent]).over(share.lower().abs());
                upper = upper == null ? most : upper.min(most);
            }
        }
        return lower == null || upper == null ? Optional.empty() : Optional.of(outward(lower.abs(), upper.abs()));
    }

    /** One agent's value or cost over a share that is known not to be 0. */
    public static Interval of(long utility, ShareEvidence share) {
        return outward(
                Fraction.of(utility).over(share.lower()), Fraction.of(utility).over(share.upper()));
    }

    private static Interval outward(Fraction one, Fraction other) {
        return new Interval(
                one.min(other).decimal(PLACES, RoundingMode.FLOOR),
                one.max(other).decimal(PLACES, RoundingMode.CEILING));
    }

    public static BigDecimal quotient(long value, Fraction share, RoundingMode rounding) {
        return Fraction.of(value).over(share).decimal(PLACES, rounding);
    }

    /** The ratio of a feasible allocation whose welfare is at most {@code reached}. */
    public static Interval nash(Welfare own, Welfare reached, Welfare bound) {
        return new Interval(
                own.count() < bound.count() ? BigDecimal.ZERO : root(own, bound, false),
                own.count() < reached.count() ? BigDecimal.ZERO : root(own, reached, true));
    }

    private static BigDecimal root(Welfare own, Welfare optimum, boolean up) {
        int k = own.count();
        if (k == 0 || own.equals(optimum)) {
            return BigDecimal.ONE;
        }
        return Decimals.plain(
                Roots.of(own.product(), optimum.product(), k, PLACES, up ? RoundingMode.CEILING : RoundingMode.FLOOR));
    }
}
