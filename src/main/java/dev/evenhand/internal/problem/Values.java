package dev.evenhand.internal.problem;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * What each agent gives for each good, as whole numbers: the true value is {@code rows[agent][good] / 10^scale}. Agents
 * with equal values share one array. Any sum of all agents' values for all copies fits in 60 bits.
 */
public record Values(long[][] rows, int scale, boolean rounded) {
    public static final long LARGEST_SUM = 1L << 60;

    public BigDecimal decimal(long scaled) {
        BigDecimal value = BigDecimal.valueOf(scaled, scale).stripTrailingZeros();
        return value.scale() < 0 ? value.setScale(0, RoundingMode.UNNECESSARY) : value;
    }
}
