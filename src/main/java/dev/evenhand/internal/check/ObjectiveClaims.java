package dev.evenhand.internal.check;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Headline;
import dev.evenhand.internal.fairness.Merit;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.RuleDefinition;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.proof.Claim;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Status;
import java.math.BigDecimal;

/** Checks the interval for a rule's objective, beside an allocation with these values. */
record ObjectiveClaims(Inquiry inquiry, RuleDefinition rule, ShareClaims shares, long[] utilities) {

    /** No merit is this far from 1 in an instance's whole numbers. */
    private static final int WIDEST_EXPONENT = 40;

    void check(Json claimed, Demands demands, Status status) {
        Problem problem = inquiry.problem();
        Ledger ledger = inquiry.ledger();
        Objective lenient = rule.objective(problem, ShareEvidence.atTheirLeast(shares.claimed()));
        if (!claimed.isPresent() || lenient.isEnough(utilities)) {
            ledger.need(
                    !claimed.isPresent() && lenient.isEnough(utilities),
                    "The objective is null just when there is nothing to measure, and that is not so here.");
            return;
        }
        ledger.knowOnly(claimed, "lower", "upper");
        Objective strict = rule.objective(problem, shares.claimed());
        Headline headline = new Headline(problem, strict);
        Merit reached = strict.merit(utilities);
        Interval given = problem.values()
                .facing(new Interval(
                        claimed.get("lower").figure(), claimed.get("upper").figure()));
        String near = problem.hasChores() ? "upper" : "lower";
        String far = problem.hasChores() ? "lower" : "upper";
        Interval own = headline.between(reached, reached);
        Interval vague = headline.between(reached, new Merit(reached.tier() + 1, reached.figure()));
        if (status != Status.OPTIMAL && strict instanceof Objective.Nash && isSame(given, vague)) {
            ledger.enter(Basis.PROVED, "The objective lies between 0 and the highest total.");
            return;
        }
        Basis attained = ledger.settle(
                Basis.of(given.lower().compareTo(own.lower()) == 0)
                        .and(
                                rule.needsShares()
                                        ? shares.support(bounds -> rule.objective(problem, bounds)
                                                        .merit(utilities)
                                                        .compareTo(reached)
                                                >= 0)
                                        : Basis.PROVED),
                "The allocation reaches the objective's " + near + " end.",
                "The objective's " + near + " end is " + claimed.get(near).figure() + ", but the allocation reaches "
                        + own.lower().abs() + ".");
        int order = given.upper().compareTo(own.upper());
        if (attained != Basis.REFUTED
                && ledger.need(
                        status == Status.OPTIMAL ? order == 0 : order >= 0,
                        "The objective's " + far + " end does not agree with the allocation and its status.")
                && ledger.need(isModest(given.upper()), "The objective's " + far + " end is beyond all values.")) {
            Merit ceiling = headline.upTo(given.upper(), reached.tier());
            inquiry.settleNone(
                    demands,
                    other -> lenient.merit(other).compareTo(ceiling) > 0,
                    inquiry.byProofs(Claim.none(lenient.above(ceiling, demands))),
                    "No allocation passes the objective's " + far + " end.",
                    "An allocation in this result passes the objective's " + far + " end.");
        }
    }

    private static boolean isSame(Interval one, Interval other) {
        return one.lower().compareTo(other.lower()) == 0 && one.upper().compareTo(other.upper()) == 0;
    }

    private boolean isModest(BigDecimal figure) {
        long exponent = (long) figure.precision() - figure.scale();
        return figure.signum() == 0
                || Math.abs(exponent)
                        <= WIDEST_EXPONENT + Math.abs(inquiry.problem().values().scale());
    }
}
