package dev.evenhand.internal.fairness;

import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.text.Decimals;
import dev.evenhand.model.Interval;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/**
 * Bounds on a maximin share, as values. For chores they are negative, so users see them the other way round.
 *
 * @param partition a split that secures {@code lower}
 * @param counted whether a count alone gives {@code upper}, so that it can be redone with no solver
 */
public record ShareEvidence(Fraction lower, Fraction upper, Allocation partition, boolean counted) {
    public boolean isExact() {
        return lower.equals(upper);
    }

    /** Whether it is known not to be 0. */
    public boolean isSubstantial() {
        return lower.signum() != 0 && upper.signum() != 0;
    }

    /** As if each share were its lower bound. */
    public static List<ShareEvidence> atTheirLeast(List<ShareEvidence> shares) {
        return shares.stream()
                .map(share -> new ShareEvidence(share.lower, share.lower, share.partition, share.counted))
                .toList();
    }

    public ShareEvidence times(long entitlement) {
        return new ShareEvidence(
                lower.times(Fraction.of(entitlement)), upper.times(Fraction.of(entitlement)), partition, counted);
    }

    /** As users see it, rounded outward. */
    public Interval shown(Problem problem) {
        int scale = problem.values().scale();
        int places = Ratios.PLACES + Math.max(0, -scale);
        return problem.values()
                .facing(new Interval(
                        Decimals.plain(lower.decimal(places, RoundingMode.FLOOR).scaleByPowerOfTen(-scale)),
                        Decimals.plain(
                                upper.decimal(places, RoundingMode.CEILING).scaleByPowerOfTen(-scale))));
    }

    /** An exact share as users see it, such as 15/14. Only unequal entitlements need that. */
    public Optional<String> asFraction(Problem problem) {
        return isExact() && !problem.entitlements().areEqual()
                ? Optional.of(lower.times(Fraction.of(problem.decimal(1))).toString())
                : Optional.empty();
    }
}
