package dev.evenhand.internal.engine;

import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.NashEvidence;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Answer;
import dev.evenhand.internal.result.Messages;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.rule.DivisionRule;
import dev.evenhand.internal.rule.Finding;
import dev.evenhand.internal.rule.Plan;
import dev.evenhand.internal.rule.Rules;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.Search;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Status;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** One rule's work, from its plan to its checked outcome. */
final class RuleRun {
    private final Call call;
    private final Outcome.Asked asked;
    private final List<ShareEvidence> shares;
    private final Optional<Plan> plan;
    private final Duration timeToPlan;

    RuleRun(Call call, Outcome.Asked asked) {
        this.call = call;
        this.asked = asked;
        Duration before = call.elapsed();
        Problem problem = call.problem();
        DivisionRule rule = Rules.of(asked.rule());
        boolean needsShares = rule.needsShares(asked.requirements());
        shares = needsShares ? call.shares().evidence() : List.of();
        plan = needsShares && shares.isEmpty()
                ? Optional.empty()
                : Optional.of(rule.plan(
                        call.starts(),
                        rule.objective(problem, shares),
                        rule.demands(problem, asked.requirements(), shares)));
        timeToPlan = call.elapsed().minus(before);
    }

    Optional<Search> search() {
        return plan.flatMap(Plan::search);
    }

    Optional<NashEvidence> nashOptimum() {
        return plan.flatMap(Plan::nashOptimum);
    }

    Outcome finish() {
        Duration before = call.elapsed();
        Finding finding = plan.map(Plan::finding).orElse(new Finding.Missing(false));
        // Upper bounds stood in for shares that were not settled, so a proof would be about another question.
        boolean isRightQuestion = shares.stream().allMatch(ShareEvidence::isExact);
        Answer answer = finding instanceof Finding.Found found
                ? Answer.of(
                        found.isOptimal()
                                        && isRightQuestion
                                        && asked.definition().optimises()
                                ? Status.OPTIMAL
                                : Status.FEASIBLE,
                        madeWhole(found),
                        found.note().orElse(null))
                : refusal(((Finding.Missing) finding).isImpossible() && isRightQuestion);
        Outcome outcome = Outcome.of(call.problem(), Outcome.Question.SOLVE, asked, answer)
                .withShares(shares);
        if (finding instanceof Finding.Found found && asked.definition().optimises()) {
            outcome = outcome.withAttainment(Attainments.of(outcome, found.ceiling(), call.clock()));
        }
        return outcome.withTime(timeToPlan
                .plus(call.elapsed().minus(before))
                .plus(search().map(call.scheduler()::timeSpentOn).orElse(Duration.ZERO)));
    }

    private Answer refusal(boolean isImpossible) {
        List<Requirement> wanted = asked.definition().asked(call.problem().agentCount(), asked.requirements());
        if (!isImpossible) {
            return Answer.unknown(wanted.isEmpty() ? Messages.UNFINISHED : Messages.noneInTime(wanted));
        }
        List<String> conflict =
                Conflicts.amongRequirements(call.problem(), wanted, shares, call.options(), call.clock());
        return Answer.impossible(
                conflict, Messages.requirementsConflict(!asked.requirements().isEmpty(), conflict));
    }

    /** Topped up, unless the time does not suffice to check it again. */
    private Answer.Judged madeWhole(Finding.Found found) {
        Incumbent.Best best = found.best();
        Allocation whole =
                call.starts().madeWhole(best.allocation(), found.demands().notion());
        Judgement judgement = best.judgement()
                .filter(known -> whole.equals(best.allocation()))
                .orElseGet(() ->
                        Judgement.ofFeasible(call.problem(), whole, call.clock().withOvertime()));
        return switch (found.demands().areMetBy(judgement)) {
            case YES -> new Answer.Judged(whole, judgement, best.method());
            case UNKNOWN ->
                new Answer.Judged(best.allocation(), best.judgement().orElseThrow(), best.method());
            case NO ->
                throw new IllegalStateException("The checker rejected the allocation from " + best.method() + ".");
        };
    }
}
