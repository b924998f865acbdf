package dev.evenhand.internal.problem;

import dev.evenhand.internal.text.Decimals;
import java.math.BigDecimal;

/**
 * What each agent gives for each good, as whole numbers: the true value is {@code rows[agent][good] / 10^scale}. Agents
 * with equal values share one array. Any sum of all agents' values for all copies fits in 60 bits.
 */
public record Values(long[][] rows, int scale, boolean rounded) {
    public static final long LARGEST_SUM = 1L << 60;

    public BigDecimal decimal(long scaled) {
        return Decimals.plain(BigDecimal.valueOf(scaled, scale));
    }
}
