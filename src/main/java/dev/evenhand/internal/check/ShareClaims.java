package dev.evenhand.internal.check;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.MaximinShare;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.proof.Claim;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A result's shares, once checked. There are none if they are missing or false.
 *
 * @param claimed as the result has them
 * @param proved with upper bounds that need no trust
 */
record ShareClaims(List<ShareEvidence> claimed, List<ShareEvidence> proved) {
    /** For a bound that does not say that a count gives it. */
    private static final long STEPS_TO_TRY_COUNTING = 20_000;

    static final ShareClaims NONE = new ShareClaims(List.of(), List.of());

    boolean areMissing() {
        return claimed.isEmpty();
    }

    /** How a claim stands that grows weaker as the upper bounds rise. */
    Basis support(Predicate<List<ShareEvidence>> claim) {
        return claim.test(proved) ? Basis.PROVED : claim.test(claimed) ? Basis.TRUSTED : Basis.REFUTED;
    }

    Basis exactness() {
        Predicate<List<ShareEvidence>> exact = shares -> shares.stream().allMatch(ShareEvidence::isExact);
        return areMissing() || !exact.test(claimed) ? Basis.REFUTED : support(exact);
    }

    static ShareClaims check(Inquiry inquiry, Json shares) {
        if (!shares.isPresent()) {
            return NONE;
        }
        Problem problem = inquiry.problem();
        Map<Integer, Json> byAgent = new HashMap<>();
        shares.fields(Function.identity())
                .forEach((name, share) -> byAgent.put(problem.agentNames().indexOf(name, "shares"), share));
        if (!inquiry.ledger().need(byAgent.size() == problem.agentCount(), "There is not one share per agent.")) {
            return NONE;
        }
        int[] alike = problem.firstAlike();
        ShareClaims sound = new ShareClaims(new ArrayList<>(), new ArrayList<>());
        for (int agent = 0; agent < problem.agentCount(); agent++) {
            inquiry.clock().abortIfLate();
            sound.add(inquiry, agent, alike[agent], requireNonNull(byAgent.get(agent)));
        }
        if (sound.claimed.size() < problem.agentCount()) {
            return NONE;
        }
        inquiry.ledger()
                .enter(
                        Basis.PROVED,
                        "Each share's partition is feasible, and "
                                + (problem.hasChores()
                                        ? "its dearest bundle costs the upper bound."
                                        : "its worst bundle is worth the lower bound."));
        IntPredicate isCounted = agent -> sound.claimed.get(agent).counted();
        IntPredicate isProved = agent -> sound.proved
                        .get(agent)
                        .upper()
                        .compareTo(sound.claimed.get(agent).upper())
                <= 0;
        sound.enterUpperBounds(inquiry, isCounted, Basis.PROVED, " follows by counting.");
        sound.enterUpperBounds(inquiry, isProved.and(isCounted.negate()), Basis.PROVED, " follows from a proof.");
        sound.enterUpperBounds(inquiry, isProved.negate(), Basis.TRUSTED, " holds.");
        return sound;
    }

    private void enterUpperBounds(Inquiry inquiry, IntPredicate which, Basis basis, String predicate) {
        int[] agents = IntStream.range(0, claimed.size()).filter(which).toArray();
        if (agents.length > 0) {
            inquiry.ledger()
                    .enter(
                            basis,
                            "The " + far(inquiry.problem()) + " bound on the share of "
                                    + Words.list(inquiry.problem().agentNames().of(agents)) + predicate);
        }
    }

    /** The field of the bound that no split passes. */
    private static String far(Problem problem) {
        return problem.hasChores() ? "lower" : "upper";
    }

    private void add(Inquiry inquiry, int agent, int firstAlike, Json share) {
        Problem problem = inquiry.problem();
        Ledger ledger = inquiry.ledger();
        ledger.knowOnly(share, "lower", "upper", "exact", far(problem) + "By", "partition");
        String whose = "The share of " + problem.agentNames().get(agent);
        Problem doubles = MaximinShare.problem(problem, agent);
        Allocation partition = Witnesses.partition(problem, share);
        if (!ledger.need(
                partition.size() == problem.agentCount()
                        && partition.breaches(doubles, inquiry.clock()).isEmpty(),
                whose + " has a partition that is not feasible.")) {
            return;
        }
        Interval given = problem.values()
                .facing(new Interval(
                        share.get("lower").figure(), share.get("upper").figure()));
        Fraction lower = MaximinShare.secured(problem, agent, partition);
        Fraction plain = MaximinShare.plainBound(problem, agent);
        Fraction stated = MaximinShare.attainableUpTo(
                problem,
                agent,
                Fraction.of(given.upper().scaleByPowerOfTen(problem.values().scale())));
        // Ratios need to know whether a share of chores is 0.
        Fraction upper = problem.hasChores() && stated.signum() >= 0 ? plain : stated;
        Json basis = share.get(far(problem) + "By");
        String by = basis.isPresent() ? basis.text() : "solver";
        Verdict counted = ShareCount.rulesOutMoreThan(
                doubles,
                agent,
                upper,
                by.equals("count") ? inquiry.clock() : inquiry.clock().limit(STEPS_TO_TRY_COUNTING));
        ShareEvidence evidence = new ShareEvidence(lower, upper, partition, counted == Verdict.YES);
        BigDecimal attained = problem.values().facing(evidence.shown(problem)).lower();
        Claim claim = Claim.shareAtMost(problem, firstAlike, agent, upper);
        String bound = "The " + far(problem) + " bound on the share of "
                + problem.agentNames().get(agent);
        boolean sound = ledger.need(
                        given.lower().compareTo(attained) == 0,
                        whose + " has the bound " + given.lower().abs() + ", but its partition secures "
                                + attained.abs() + ".")
                && ledger.need(upper.compareTo(lower) >= 0, bound + " is passed by its own partition.")
                && ledger.need(
                        !share.get("exact").isPresent()
                                || evidence.asFraction(problem)
                                        .equals(Optional.of(share.get("exact").text())),
                        whose + " is not exactly what it says.")
                && ledger.need(
                        by.equals("solver")
                                || (by.equals("count") && counted != Verdict.NO)
                                || (by.equals("proof") && inquiry.proofs().mayCover(Stream.of(claim))),
                        bound + " does not follow by " + Words.quote(by) + ".")
                && ledger.need(
                        counted == Verdict.YES
                                || !inquiry.witnesses()
                                        .anyIn(
                                                doubles,
                                                split -> MaximinShare.secured(problem, agent, split)
                                                                .compareTo(upper)
                                                        > 0),
                        bound + " is passed by another split in this result.");
        if (sound) {
            claimed.add(evidence);
            proved.add(new ShareEvidence(
                    lower,
                    counted == Verdict.YES || inquiry.proofs().cover(Stream.of(claim)) ? upper : plain,
                    partition,
                    true));
        }
    }
}
