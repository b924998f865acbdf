package dev.evenhand.internal.check;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Ratios;
import dev.evenhand.internal.fairness.Welfare;
import dev.evenhand.internal.format.json.InstanceReader;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Entitlements;
import dev.evenhand.internal.proof.Claim;
import dev.evenhand.internal.text.Words;
import java.math.BigInteger;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks the Nash optimum in a certificate, and the ratio of an allocation with these values to it. */
record NashClaims(Inquiry inquiry, long[] utilities) {
    private static final Pattern DECIMAL = Pattern.compile("([0-9]++)(?:\\.([0-9]++))?");

    /** A value has at most 19 digits, and a bound made from a logarithm a few more in all. */
    private static final int DIGITS_PER_AGENT = 20;

    /** Entitlements that would need more are refused. */
    private static final int MOST_DIGITS = 250_000;

    void check(Json optimum, Json ratio) {
        Ledger ledger = inquiry.ledger();
        if (!optimum.isPresent()) {
            ledger.need(!ratio.isPresent(), "The Nash ratio has no optimum as its evidence.");
            return;
        }
        if (!ledger.need(!inquiry.problem().hasChores(), "Chores have no Nash welfare.")) {
            return;
        }
        Entitlements weights = inquiry.problem().entitlements();
        ledger.knowOnly(optimum, "allocation", "lower", "upper", "upperBy");
        Allocation best = InstanceReader.allocation(inquiry.problem(), optimum);
        Welfare own = Welfare.of(utilities, weights);
        Welfare reached = Welfare.of(best.utilities(inquiry.problem()), weights);
        Welfare bound = welfare(optimum.get("upper"));
        Basis attained = ledger.settle(
                Basis.of(inquiry.witnesses().isFeasible(best))
                        .and(Basis.of(reached.equals(welfare(optimum.get("lower"))) && own.compareTo(reached) <= 0)),
                "The best allocation found for Nash welfare is feasible, and has the welfare given.",
                "The allocation given as the Nash optimum is not feasible, has another welfare, or is beaten by the one judged.");
        String by = optimum.get("upperBy").isPresent() ? optimum.get("upperBy").text() : "solver";
        ledger.need(
                by.equals("solver")
                        || (by.equals("proof")
                                && inquiry.proofs().mayCover(Claim.nashAtMost(inquiry.problem(), bound))),
                "The upper bound on Nash welfare does not follow in the way that it says.");
        Basis bounded = inquiry.settleNone(
                Demands.none(inquiry.problem()),
                other -> Welfare.of(other, weights).compareTo(bound) > 0,
                inquiry.byProofs(Claim.nashAtMost(inquiry.problem(), bound)),
                "No allocation has more Nash welfare than the upper bound given.",
                "An allocation in this result beats the upper bound on Nash welfare.");
        if (ratio.isPresent() && attained.and(bounded) != Basis.REFUTED) {
            boolean follows = reached.compareTo(bound) <= 0
                    && CertificateClaims.encloses(inquiry, ratio, Ratios.nash(own, reached, bound));
            ledger.settle(
                    Basis.of(follows).and(attained).and(bounded),
                    "The Nash ratio lies in the interval given.",
                    "The Nash ratio does not follow from the values and the optimum.");
        }
    }

    private Welfare welfare(Json claimed) {
        inquiry.ledger().knowOnly(claimed, "positive", "product");
        long agents = inquiry.problem().entitlements().total();
        int count = claimed.get("positive").count();
        if (count > agents) {
            throw claimed.get("positive").expected("at most " + agents);
        }
        Matcher parts = DECIMAL.matcher(claimed.get("product").text());
        if (!parts.matches()) {
            throw claimed.get("product").expected("a decimal in quotes");
        }
        // Parsing takes quadratic time, so the zeros at both ends are counted and not parsed.
        String digits = parts.group(1) + Objects.requireNonNullElse(parts.group(2), "");
        int from = 0;
        int to = digits.length();
        while (from < to && digits.charAt(from) == '0') {
            from++;
        }
        while (to > from && digits.charAt(to - 1) == '0') {
            to--;
        }
        long zeros = (long) parts.group(1).length()
                - to
                + (long) count * inquiry.problem().values().scale();
        if (from == to) {
            return new Welfare(count, BigInteger.ZERO);
        }
        if (zeros < 0 || to - from + zeros > Math.min(MOST_DIGITS, DIGITS_PER_AGENT * (agents + 1L))) {
            throw claimed.get("product").expected("a product of " + Words.count(count, "value") + " of this instance");
        }
        return new Welfare(count, new BigInteger(digits.substring(from, to)).multiply(BigInteger.TEN.pow((int) zeros)));
    }
}
