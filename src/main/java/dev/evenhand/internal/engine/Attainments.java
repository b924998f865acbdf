package dev.evenhand.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Headline;
import dev.evenhand.internal.fairness.Merit;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.RuleDefinition;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Attainment;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.search.portfolio.Ceilings;
import dev.evenhand.internal.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Turns a search's ceiling into an interval for the objective. The search took upper bounds for shares that are not exact. */
final class Attainments {
    private Attainments() {}

    /** The outcome has an allocation by a rule that optimises. */
    static Attainment of(Outcome outcome, Merit searched, Clock clock) {
        Problem problem = outcome.problem();
        RuleDefinition rule = requireNonNull(outcome.asked()).definition();
        List<ShareEvidence> shares = outcome.shares();
        long[] utilities = requireNonNull(outcome.judgement()).utilities();
        Objective strict = rule.objective(problem, shares);
        Objective lenient = rule.objective(problem, ShareEvidence.atTheirLeast(shares));
        Headline headline = new Headline(problem, strict);
        if (lenient.isEnough(utilities)) {
            return new Attainment(headline.name(), Optional.empty());
        }
        Merit ceiling = searched;
        if (!shares.stream().allMatch(ShareEvidence::isExact)) {
            Merit counted = lenient.match(new Ceilings(problem, clock));
            ceiling = Demands.needShares(outcome.requirements())
                    ? counted
                    : widestSpread(shares)
                            .map(spread ->
                                    counted.min(Merit.of(searched.figure().times(spread))))
                            .orElse(counted);
        }
        return new Attainment(
                headline.name(),
                Optional.of(problem.values().facing(headline.between(strict.merit(utilities), ceiling))));
    }

    /** The factor that takes a ratio to the upper bounds furthest towards one to the lower, unless a share may be 0 or not. */
    private static Optional<Fraction> widestSpread(List<ShareEvidence> shares) {
        return shares.stream().anyMatch(share -> !share.isExact() && !share.isSubstantial())
                ? Optional.empty()
                : shares.stream()
                        .filter(ShareEvidence::isSubstantial)
                        .max(Comparator.comparing(
                                share -> share.upper().over(share.lower().abs())))
                        .map(share -> share.upper().over(share.lower()));
    }
}
