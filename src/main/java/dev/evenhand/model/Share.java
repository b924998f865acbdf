package dev.evenhand.model;

import java.math.BigDecimal;
import java.util.List;

/**
 * An agent's maximin share.
 *
 * @param lower the share is at least this
 * @param upper the share is at most this
 * @param partition a feasible split into as many bundles as agents, which secures {@code lower}, or for chores {@code upper}
 */
public record Share(BigDecimal lower, BigDecimal upper, List<List<String>> partition) {
    /** {@return whether the two ends meet} For a share that is a fraction, see {@link Result#exactShare}. */
    public boolean isExact() {
        return lower.compareTo(upper) == 0;
    }
}
