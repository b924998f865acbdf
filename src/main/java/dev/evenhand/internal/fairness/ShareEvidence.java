package dev.evenhand.internal.fairness;

import dev.evenhand.internal.problem.Allocation;
import java.util.List;

/**
 * Bounds on a maximin share.
 *
 * @param partition a split whose worst bundle is worth {@code lower}
 * @param counted whether {@link ShareBound} alone gives {@code upper}, so that it can be redone with no solver
 */
public record ShareEvidence(long lower, long upper, Allocation partition, boolean counted) {
    public boolean isExact() {
        return lower == upper;
    }

    /** As if each share were its lower bound. */
    public static List<ShareEvidence> atTheirLeast(List<ShareEvidence> shares) {
        return shares.stream()
                .map(share -> new ShareEvidence(share.lower, share.lower, share.partition, share.counted))
                .toList();
    }
}
