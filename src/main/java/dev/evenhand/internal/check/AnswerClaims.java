package dev.evenhand.internal.check;

import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.format.json.InstanceReader;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Breach;
import dev.evenhand.internal.result.Messages;
import dev.evenhand.internal.result.Scrutiny;
import dev.evenhand.internal.text.Choices;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Checks one answer: a whole result, or a row of a comparison. */
final class AnswerClaims {
    static final List<String> FIELDS = List.of(
            "status",
            "message",
            "rule",
            "require",
            "method",
            "allocation",
            "unallocated",
            "values",
            "objective",
            "certificate",
            "obstacle",
            "conflict",
            "seconds");

    private final Inquiry inquiry;
    private final Ledger ledger;
    private final Json answer;
    private final ShareClaims shares;
    private final Status status;
    private final @Nullable Rule rule;
    private final List<Requirement> requirements;

    /** The messages that say no more than was checked. */
    private final List<String> messages = new ArrayList<>();

    private Scrutiny.Subject subject = Scrutiny.Subject.ANSWER;

    private AnswerClaims(Inquiry inquiry, Json answer, ShareClaims shares) {
        this.inquiry = inquiry;
        this.answer = answer;
        this.shares = shares;
        ledger = inquiry.ledger();
        status = Choices.named(answer.get("status").text(), Status.values(), "status");
        rule = has("rule") ? Choices.named(answer.get("rule").text(), Rule.values(), "rule") : null;
        requirements =
                has("require") ? answer.get("require").list(name -> Choices.requirement(name.text())) : List.of();
    }

    static Scrutiny.Subject check(Inquiry inquiry, Json answer, ShareClaims shares) {
        AnswerClaims claims = new AnswerClaims(inquiry, answer, shares);
        claims.checkRun();
        inquiry.ledger().ifTimeAllows("the answer", () -> {
            if (claims.has("allocation")) {
                claims.checkAllocation();
            } else {
                claims.checkWithoutAllocation();
            }
            inquiry.ledger().checkWording(answer.get("message"), claims.messages);
        });
        return claims.subject;
    }

    private boolean has(String field) {
        return answer.get(field).isPresent();
    }

    private void refuse(String reason, String... fields) {
        for (String field : fields) {
            ledger.need(!has(field), answer.get(field).place() + " has no place in " + reason + ".");
        }
    }

    /** The time and the method are facts about a run, and claim nothing about the instance. */
    private void checkRun() {
        ledger.need(!has("seconds") || answer.get("seconds").figure().signum() >= 0, "The time is negative.");
        ledger.need(
                !has("method") || answer.get("method").text().matches("[a-z0-9-]{1,60}"), "The method is not a name.");
        ledger.need(
                requirements.isEmpty()
                        || (rule != null && inquiry.rules().apply(rule).takesRequirements()),
                "There are requirements, and no rule that takes them.");
    }

    private void checkAllocation() {
        Problem problem = inquiry.problem();
        Allocation allocation = InstanceReader.allocation(problem, answer);
        if (has("values")) {
            inquiry.checkValues(answer.get("values"), allocation.utilities(problem));
        }
        if (has("unallocated")) {
            checkUnallocated(allocation.unplaced(problem));
        }
        Judgement judgement = Judgement.of(problem, allocation, inquiry.clock());
        refuse("a result with an allocation", "obstacle", "conflict");
        switch (status) {
            case OPTIMAL, FEASIBLE ->
                ledger.settle(
                        Basis.of(judgement.isFeasible()),
                        "The allocation is feasible.",
                        "The allocation is not feasible. "
                                + judgement.breaches().stream()
                                        .findFirst()
                                        .map(Breach::message)
                                        .orElse(""));
            case INFEASIBLE -> {
                refuse("the judgement of an allocation that breaks a limit", "rule");
                ledger.settle(
                        Basis.of(!judgement.isFeasible()),
                        "The allocation breaks a limit.",
                        "The status is infeasible, but the allocation is feasible.");
                messages.add(Messages.breaks(judgement.breaches().size()));
            }
            case UNKNOWN, INVALID -> refuse("a result with no answer", "allocation");
        }
        subject = !judgement.isFeasible()
                ? Scrutiny.Subject.BROKEN_LIMIT
                : judgement.verdict(Notion.EF1) == Verdict.NO ? Scrutiny.Subject.NOT_EF1 : Scrutiny.Subject.ANSWER;

        if (has("certificate")) {
            new CertificateClaims(inquiry, allocation, judgement, shares).check(answer.get("certificate"));
        }
        ledger.need(status != Status.OPTIMAL || rule != null, "The status is optimal, but names no rule.");
        if (rule == null) {
            refuse("a result that names no rule", "objective");
        }
        if (rule != null && judgement.isFeasible()) {
            RuleClaims claims = new RuleClaims(inquiry, rule, answer, judgement, shares);
            claims.checkRequirements(requirements);
            messages.addAll(claims.check(requirements, status));
        }
    }

    private void checkUnallocated(int[] unplaced) {
        int[] claimed = new int[unplaced.length];
        answer.get("unallocated")
                .fields(Json::count)
                .forEach((good, count) -> claimed[inquiry.problem().goodNames().indexOf(good, "unallocated")] = count);
        ledger.settle(
                Basis.of(IntStream.range(0, claimed.length)
                        .allMatch(good -> claimed[good] == Math.max(0, unplaced[good]))),
                "The copies listed as unallocated are those that are.",
                "unallocated does not list the copies that nobody holds.");
    }

    private void checkWithoutAllocation() {
        refuse("a result with no allocation", "values", "unallocated", "objective", "certificate");
        if (status != Status.INFEASIBLE) {
            refuse("a result that is not infeasible", "obstacle", "conflict");
        }
        List<Requirement> asked = rule == null
                ? requirements
                : inquiry.rules().apply(rule).asked(inquiry.problem().agentCount(), requirements);
        boolean isAboutShares = rule == null && answer.has("shares");
        switch (status) {
            case INFEASIBLE -> {
                subject = Scrutiny.Subject.IMPOSSIBLE;
                messages.addAll(new ImpossibilityClaims(inquiry, shares).check(answer, !requirements.isEmpty(), asked));
            }
            case OPTIMAL ->
                ledger.settle(
                        Basis.of(isAboutShares && !has("results")).and(shares.exactness()),
                        "Every share is exact.",
                        "The status is optimal, with neither an allocation nor exact shares.");
            case FEASIBLE ->
                ledger.need(
                        isAboutShares || (rule == null && has("results")),
                        "The status is feasible, with no allocation.");
            case UNKNOWN -> {
                ledger.need(!isAboutShares && !has("results"), "The status is unknown, but there is an answer.");
                subject = Scrutiny.Subject.NO_ANSWER;
                messages.addAll(List.of(
                        Messages.NO_FEASIBLE_IN_TIME,
                        Messages.NO_SHARES_IN_TIME,
                        Messages.UNCHECKED,
                        Messages.UNFINISHED,
                        Messages.noneInTime(asked)));
            }
            case INVALID -> {
                subject = Scrutiny.Subject.NO_ANSWER;
                ledger.enter(Basis.TRUSTED, "The input was refused.");
            }
        }
    }
}
