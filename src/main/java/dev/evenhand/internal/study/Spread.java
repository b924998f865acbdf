package dev.evenhand.internal.study;

import dev.evenhand.internal.text.Percent;
import dev.evenhand.model.Interval;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The proved ratios of one kind, in bins of a thousandth, so that memory does not grow. Unproved ones are only counted. */
final class Spread {
    private static final int PLACES = 3;
    private static final BigDecimal HIGHEST = BigDecimal.valueOf(100);

    private final TreeMap<BigDecimal, Long> bins = new TreeMap<>();
    private final boolean isLowWorse;
    long proved;
    long unproved;

    /** Failures count as worse than any ratio. */
    long failed;

    private @Nullable BigDecimal worst;

    long worstIndex;

    @Nullable
    BigDecimal guarantee;

    Spread(boolean isLowWorse) {
        this.isLowWorse = isLowWorse;
    }

    void add(Interval ratio, long index) {
        if (!Percent.isSharp(ratio)) {
            unproved++;
            return;
        }
        proved++;
        bins.merge(
                isLowWorse
                        ? ratio.lower().min(HIGHEST).setScale(PLACES, RoundingMode.FLOOR)
                        : ratio.upper().min(HIGHEST).setScale(PLACES, RoundingMode.CEILING),
                1L,
                Long::sum);
        if (worst == null
                || (isLowWorse
                        ? ratio.lower().compareTo(worst) < 0
                        : ratio.upper().compareTo(worst) > 0)) {
            worst = isLowWorse ? ratio.lower() : ratio.upper();
            worstIndex = index;
        }
    }

    /** Rounded to the worse side. */
    @Nullable
    BigDecimal quantile(double part) {
        long all = proved + failed;
        if (failed > 0 && (isLowWorse ? failed >= part * all : proved < part * all)) {
            return isLowWorse ? BigDecimal.ZERO : null;
        }
        long seen = isLowWorse ? failed : 0;
        for (Map.Entry<BigDecimal, Long> bin : bins.entrySet()) {
            seen += bin.getValue();
            if (seen >= part * all) {
                return bin.getKey();
            }
        }
        return null;
    }

    /** For chores, a failure has no figure. */
    @Nullable
    BigDecimal worst() {
        return failed == 0 ? worst : isLowWorse ? BigDecimal.ZERO : null;
    }

    /** The worst ratio or a quantile, for people. */
    String shown(@Nullable BigDecimal ratio) {
        return failed > 0 && (ratio == null || ratio.signum() == 0) ? "failed" : percent(ratio);
    }

    String percent(@Nullable BigDecimal ratio) {
        return ratio == null ? "-" : isLowWorse ? Percent.below(ratio) : Percent.above(ratio);
    }

    /** The ratio that the worst hundredth reach. */
    @Nullable
    BigDecimal tail() {
        return quantile(isLowWorse ? 0.01 : 0.99);
    }

    boolean isUsed() {
        return proved + unproved > 0;
    }

    /** The weakest ratio that the rule promises on any of the instances. */
    void promise(BigDecimal part) {
        guarantee = guarantee == null ? part : isLowWorse ? guarantee.min(part) : guarantee.max(part);
    }

    /** Counts in equal steps from 0. The last also takes all that lie beyond. */
    long[] histogram(BigDecimal step, int steps) {
        long[] counts = new long[steps];
        bins.forEach((ratio, count) ->
                counts[Math.min(steps - 1, ratio.divideToIntegralValue(step).intValue())] += count);
        return counts;
    }
}
