package dev.evenhand.internal.check;

import dev.evenhand.internal.problem.Allocation;

/**
 * Bounds on the best Nash welfare.
 *
 * @param best the best allocation found
 * @param reached its welfare
 * @param bound no allocation has more
 */
public record NashEvidence(Allocation best, Welfare reached, Welfare bound) {
    public boolean isExact() {
        return reached.equals(bound);
    }
}
