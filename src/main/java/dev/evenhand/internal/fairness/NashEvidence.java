package dev.evenhand.internal.fairness;

import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;

/**
 * Bounds on the best Nash welfare.
 *
 * @param best the best allocation found
 * @param reached its welfare
 * @param bound no allocation has more
 */
public record NashEvidence(Allocation best, Welfare reached, Welfare bound) {
    /** The same bound, with this feasible allocation as the best if it is better. */
    public NashEvidence considering(Problem problem, Allocation other) {
        Welfare welfare = Welfare.of(other.utilities(problem), problem.entitlements());
        if (welfare.compareTo(bound) > 0) {
            throw new IllegalStateException("An allocation beats the proved bound on Nash welfare.");
        }
        return welfare.compareTo(reached) > 0 ? new NashEvidence(other, welfare, bound) : this;
    }

    public boolean isExact() {
        return reached.equals(bound);
    }
}
