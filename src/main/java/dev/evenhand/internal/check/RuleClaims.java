package dev.evenhand.internal.check;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Envies;
import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.MaximinShare;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.Promise;
import dev.evenhand.internal.fairness.RuleDefinition;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.proof.Claim;
import dev.evenhand.internal.result.Messages;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks what an answer's rule, requirements and status say of its feasible allocation. */
record RuleClaims(Inquiry inquiry, Rule rule, Json answer, Judgement judgement, ShareClaims shares) {
    /** Returns the messages that would say no more than was checked. */
    List<String> check(List<Requirement> requirements, Status status) {
        Promise promise = definition().promise(inquiry.problem().agentCount());
        if (!inquiry.ledger()
                .need(
                        definition().scope().admits(inquiry.problem()),
                        "The rule " + rule + " does not apply to this instance.")) {
            return List.of();
        }
        promise.partOfShare().ifPresent(this::checkPartOfShare);
        Optional<Messages.Fallback> fallback = Messages.Fallback.of(
                        inquiry.problem(), answer.get("message").value())
                .filter(said -> promise.mayFallBack());
        if (answer.has("objective")
                && inquiry.ledger()
                        .need(
                                definition().optimises(),
                                "There is an objective, but the rule " + rule + " optimises nothing.")
                && hasSharesIf(definition().needsShares(requirements))) {
            Demands demands = fallback.isPresent()
                    ? Demands.none(inquiry.problem())
                    : definition()
                            .demands(inquiry.problem(), requirements, ShareEvidence.atTheirLeast(shares.claimed()));
            new ObjectiveClaims(inquiry, definition(), shares, judgement.utilities())
                    .check(answer.get("objective"), demands, status);
        }
        if (fallback.isPresent()) {
            checkFallback(fallback.get(), status);
            return List.of(answer.get("message").text());
        }
        promise.notion()
                .ifPresent(notion -> inquiry.ledger()
                        .settle(
                                Basis.of(judgement.verdict(notion)),
                                "The allocation is " + notion + ".",
                                "The rule " + rule + " promises " + notion + ", and the allocation is not."));
        if (status == Status.OPTIMAL) {
            checkOptimality(requirements);
        }
        return List.of();
    }

    private RuleDefinition definition() {
        return inquiry.rules().apply(rule);
    }

    void checkRequirements(List<Requirement> requirements) {
        Problem problem = inquiry.problem();
        if (requirements.isEmpty() || !hasSharesIf(Demands.needShares(requirements))) {
            return;
        }
        Notion notion = Demands.of(problem, requirements, shares.claimed()).notion();
        inquiry.ledger()
                .settle(
                        shares.support(bounds -> Demands.of(problem, requirements, bounds)
                                        .floorsAreMet(judgement.utilities()))
                                .and(notion == null ? Basis.PROVED : Basis.of(judgement.verdict(notion))),
                        "The requirements are met.",
                        "A requirement is not met.");
    }

    private boolean hasSharesIf(boolean needed) {
        return inquiry.ledger()
                .need(
                        !needed || !shares.areMissing(),
                        "The rule or a requirement is about shares, and there are no sound ones.");
    }

    private void checkPartOfShare(Fraction part) {
        long[] utilities = judgement.utilities();
        int[] alike = inquiry.problem().firstAlike();
        Basis basis = Basis.PROVED;
        for (int agent = 0; agent < utilities.length && basis != Basis.REFUTED; agent++) {
            inquiry.clock().abortIfLate();
            basis = basis.and(shareIsAtMost(
                    alike[agent], agent, Fraction.of(utilities[agent]).over(part)));
        }
        inquiry.ledger()
                .settle(
                        basis,
                        "Everyone has the part of their share that the rule " + rule + " promises.",
                        "An agent is worse off, against their share, than the rule " + rule + " promises.");
    }

    private Basis shareIsAtMost(int firstAlike, int agent, Fraction most) {
        Problem doubles = MaximinShare.problem(inquiry.problem(), agent);
        if (ShareCount.rulesOutMoreThan(doubles, agent, most, inquiry.clock()) == Verdict.YES) {
            return Basis.PROVED;
        }
        return inquiry.witnesses()
                        .anyIn(
                                doubles,
                                split -> MaximinShare.secured(doubles, agent, split)
                                                .compareTo(most)
                                        > 0)
                ? Basis.REFUTED
                : inquiry.byProofs(Stream.of(Claim.shareAtMost(inquiry.problem(), firstAlike, agent, most)));
    }

    private void checkFallback(Messages.Fallback said, Status status) {
        Problem problem = inquiry.problem();
        Ledger ledger = inquiry.ledger();
        Demands ef1 = Demands.of(problem, Notion.EF1);
        boolean excused = ledger.need(
                        !Envies.isEf1Assured(problem),
                        "The rule auto promises EF1 under these limits, and the message says that it found none.")
                && ledger.need(
                        !judgement.isProved(Notion.EF1) || !said.noneExists(),
                        "The allocation is EF1, and the message says that none is.");
        ledger.need(
                status != Status.OPTIMAL || (said.noneExists() && said.isBest()),
                "The status is optimal, but the message says that the search did not finish.");
        if (excused && said.noneExists()) {
            inquiry.settleNone(
                    ef1,
                    any -> true,
                    inquiry.byProofs(Stream.of(Claim.none(ef1))),
                    "No feasible allocation is EF1.",
                    "The message says that none is EF1, but an allocation in this result is.");
        }
        if (!said.noneExists() || !said.isBest()) {
            ledger.enter(
                    Basis.TRUSTED,
                    "The search ended as the message says: "
                            + answer.get("message").text());
        }
        if (said.isBest()) {
            checkBest(Demands.none(problem), Basis.PROVED);
        }
    }

    private void checkOptimality(List<Requirement> requirements) {
        boolean needsShares = definition().needsShares(requirements);
        if (inquiry.ledger()
                        .need(
                                definition().optimises(),
                                "The status is optimal, but the rule " + rule + " optimises nothing.")
                && hasSharesIf(needsShares)
                && inquiry.ledger()
                        .need(
                                !needsShares || shares.exactness() != Basis.REFUTED,
                                "The status is optimal, but it depends on shares that are not exact.")) {
            checkBest(
                    definition().demands(inquiry.problem(), requirements, shares.claimed()),
                    needsShares ? shares.exactness() : Basis.PROVED);
        }
    }

    private void checkBest(Demands demands, Basis premises) {
        Objective objective = definition().objective(inquiry.problem(), shares.claimed());
        inquiry.settleNone(
                demands,
                other -> objective.compare(other, judgement.utilities()) > 0,
                premises.and(inquiry.byProofs(Claim.none(objective.better(judgement.utilities(), demands)))),
                "The allocation is optimal for the rule " + rule + ".",
                "It is called optimal, but an allocation in this result is better.");
    }
}
