package dev.evenhand.internal.problem;

import dev.evenhand.internal.text.Decimals;
import dev.evenhand.model.Interval;
import java.math.BigDecimal;

/**
 * What each agent gives for each good, as whole numbers: the true value is {@code rows[agent][good] / 10^scale}.
 * A chore's value is its cost with a minus sign, so more is always better. Agents with equal values share one array.
 * Any sum of all agents' values for all copies fits in 60 bits.
 */
public record Values(long[][] rows, int scale, boolean rounded, boolean chores) {
    public static final long LARGEST_SUM = 1L << 60;

    /** As users give and see it: for chores, a cost. */
    public BigDecimal decimal(long scaled) {
        return Decimals.plain(BigDecimal.valueOf(chores ? -scaled : scaled, scale));
    }

    /** Turns an interval of values into one of costs, and back, if these are chores. */
    public Interval facing(Interval interval) {
        return chores ? new Interval(interval.upper().negate(), interval.lower().negate()) : interval;
    }

    /** Two values as users see them, the lower figure first. */
    public Interval between(long lower, long upper) {
        return new Interval(decimal(chores ? upper : lower), decimal(chores ? lower : upper));
    }

    public Values with(long[][] others) {
        return new Values(others, scale, rounded, chores);
    }
}
