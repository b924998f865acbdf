package dev.evenhand.internal.fairness;

import dev.evenhand.internal.text.Decimals;
import dev.evenhand.internal.text.Percent;
import dev.evenhand.model.Interval;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.function.LongToIntFunction;

/** The MMS and Nash ratios as intervals, rounded outward in exact arithmetic. */
public final class Ratios {
    public static final int PLACES = Percent.RATIO_PLACES;

    private Ratios() {}

    /** Empty if no share is known to be positive: the ratio then has no upper end, or does not exist. */
    public static Optional<Interval> mms(long[] utilities, List<ShareEvidence> shares) {
        BigDecimal lower = null;
        BigDecimal upper = null;
        for (int agent = 0; agent < shares.size(); agent++) {
            ShareEvidence share = shares.get(agent);
            if (share.upper() > 0) {
                BigDecimal least = quotient(utilities[agent], share.upper(), RoundingMode.FLOOR);
                lower = lower == null ? least : lower.min(least);
            }
            if (share.lower() > 0) {
                BigDecimal most = quotient(utilities[agent], share.lower(), RoundingMode.CEILING);
                upper = upper == null ? most : upper.min(most);
            }
        }
        return lower == null || upper == null ? Optional.empty() : Optional.of(new Interval(lower, upper));
    }

    public static BigDecimal quotient(long value, long share, RoundingMode rounding) {
        return Decimals.plain(BigDecimal.valueOf(value).divide(BigDecimal.valueOf(share), PLACES, rounding));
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
        // The estimate is only where the exact comparison starts.
        double estimate = Math.exp((Welfare.log(own.product()) - Welfare.log(optimum.product())) / k);
        long digits = Math.max(0, (long) (Math.min(estimate, 1) * Math.pow(10, PLACES)) - 1);
        BigInteger scaled = own.product().multiply(BigInteger.TEN.pow(PLACES * k));
        LongToIntFunction compared = candidate ->
                BigInteger.valueOf(candidate).pow(k).multiply(optimum.product()).compareTo(scaled);
        while (compared.applyAsInt(digits) > 0) {
            digits--;
        }
        while (compared.applyAsInt(digits + 1) <= 0) {
            digits++;
        }
        return Decimals.plain(BigDecimal.valueOf(up && compared.applyAsInt(digits) < 0 ? digits + 1 : digits, PLACES));
    }
}
