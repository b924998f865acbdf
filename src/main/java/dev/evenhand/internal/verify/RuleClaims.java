package dev.evenhand.internal.verify;

import dev.evenhand.internal.check.Demands;
import dev.evenhand.internal.check.Judgement;
import dev.evenhand.internal.check.Messages;
import dev.evenhand.internal.check.Notion;
import dev.evenhand.internal.check.Objective;
import dev.evenhand.internal.check.Rules;
import dev.evenhand.internal.check.ShareBound;
import dev.evenhand.internal.io.Json;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks what an answer's rule, requirements and status say of its feasible allocation. */
record RuleClaims(Inquiry inquiry, Json answer, Judgement judgement, ShareClaims shares) {
    /** Returns the messages that would say no more than was checked. */
    List<String> check(Rule rule, List<Requirement> requirements, Status status) {
        checkGuarantee(rule);
        boolean fellBack = rule == Rule.AUTO && fallback().isPresent();
        if (fellBack) {
            checkFallback(fallback().orElseThrow(), status);
        } else if (rule == Rule.AUTO || rule == Rule.EF1) {
            inquiry.ledger()
                    .settle(
                            Basis.of(judgement.verdict(Notion.EF1)),
                            "The allocation is EF1.",
                            "The rule " + rule + " promises EF1, and the allocation is not.");
        }
        if (status == Status.OPTIMAL && !fellBack) {
            checkOptimality(rule, requirements);
        }
        return fellBack ? List.of(answer.get("message").text()) : List.of();
    }

    void checkRequirements(List<Requirement> requirements) {
        Problem problem = inquiry.problem();
        if (requirements.isEmpty() || !hasSharesIf(Rules.needsShares(Rule.NASH, requirements))) {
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

    private void checkGuarantee(Rule rule) {
        Problem problem = inquiry.problem();
        long[] utilities = judgement.utilities();
        inquiry.ledger()
                .need(
                        Rules.applicable(problem).contains(rule),
                        "The rule " + rule + " does not apply to this instance.");
        Rules.guarantee(rule, utilities.length).ifPresent(part -> {
            Basis basis = Basis.PROVED;
            for (int agent = 0; agent < utilities.length && basis != Basis.REFUTED; agent++) {
                inquiry.clock().abortIfLate();
                basis = basis.and(shareIsAtMost(agent, utilities[agent] * part[1] / part[0]));
            }
            inquiry.ledger()
                    .settle(
                            basis,
                            "Everyone has the part of their share that the rule " + rule + " promises.",
                            "An agent has less of their share than the rule " + rule + " promises.");
        });
    }

    private Basis shareIsAtMost(int agent, long most) {
        Problem doubles = inquiry.problem().shareProblem(agent);
        if (ShareBound.of(doubles) <= most) {
            return Basis.PROVED;
        }
        return inquiry.witnesses().anyIn(doubles, split -> split.worst(doubles, 0) > most)
                ? Basis.REFUTED
                : Basis.TRUSTED;
    }

    /** What the rule auto may say in place of EF1. */
    private record Fallback(boolean noneExists, boolean isBest) {}

    private Optional<Fallback> fallback() {
        return Stream.of(true, false)
                .flatMap(none -> Stream.of(new Fallback(none, true), new Fallback(none, false)))
                .filter(said -> Messages.withoutEf1(said.noneExists, said.isBest)
                        .equals(answer.get("message").value()))
                .findFirst();
    }

    private void checkFallback(Fallback said, Status status) {
        Problem problem = inquiry.problem();
        Ledger ledger = inquiry.ledger();
        Demands ef1 = Demands.of(problem, Notion.EF1);
        boolean excused = ledger.need(
                        problem.structure().blocks().isEmpty(),
                        "The rule auto promises EF1 under disjoint categories, and the message says that it found none.")
                && ledger.need(
                        !judgement.isProved(Notion.EF1) || !said.noneExists,
                        "The allocation is EF1, and the message says that none is.");
        ledger.need(
                status != Status.OPTIMAL || (said.noneExists && said.isBest),
                "The status is optimal, but the message says that the search did not finish.");
        if (excused && said.noneExists) {
            inquiry.settleNone(
                    ef1,
                    any -> true,
                    "No feasible allocation is EF1.",
                    "The message says that none is EF1, but an allocation in this result is.");
        }
        if (said.isBest) {
            checkBest(Rule.NASH, Demands.none(problem));
        }
    }

    private void checkOptimality(Rule rule, List<Requirement> requirements) {
        boolean needsShares = Rules.needsShares(rule, requirements);
        if (inquiry.ledger()
                        .need(
                                rule == Rule.AUTO || Rules.takesRequirements(rule),
                                "The status is optimal, but the rule " + rule + " optimises nothing.")
                && hasSharesIf(needsShares)
                && inquiry.ledger()
                        .need(
                                !needsShares || shares.exactness() != Basis.REFUTED,
                                "The status is optimal, but it depends on shares that are not exact.")) {
            checkBest(rule, Rules.demands(inquiry.problem(), rule, requirements, shares.claimed()));
        }
    }

    private void checkBest(Rule rule, Demands demands) {
        Objective objective = Rules.objective(rule, shares.claimed());
        inquiry.settleNone(
                demands,
                other -> objective.compare(other, judgement.utilities()) > 0,
                "The allocation is optimal for the rule " + rule + ".",
                "It is called optimal, but an allocation in this result is better.");
    }
}
