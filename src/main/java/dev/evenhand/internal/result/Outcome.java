package dev.evenhand.internal.result;

import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.NashEvidence;
import dev.evenhand.internal.fairness.Ratios;
import dev.evenhand.internal.fairness.RuleDefinition;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.fairness.Welfare;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The answer to one question with all its evidence.
 *
 * @param asked the rule, if there is one
 * @param shares one per agent, or none
 * @param attainment there if a rule that optimises gave an allocation
 * @param optima there if the allocation was held against the optima
 * @param rows for a comparison, each rule's outcome
 * @param proofs there if they were asked for; a comparison has them for all its rows
 */
public record Outcome(
        Problem problem,
        Question question,
        @Nullable Asked asked,
        Answer answer,
        List<ShareEvidence> shares,
        @Nullable Attainment attainment,
        @Nullable Optima optima,
        List<Outcome> rows,
        @Nullable Proofs proofs,
        Duration time,
        Mend mend) {
    /** The command that was asked. */
    public enum Question {
        SOLVE,
        SHARES,
        CERTIFY,
        COMPARE;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A rule, and what was required besides. */
    public record Asked(Rule rule, RuleDefinition definition, List<Requirement> requirements) {}

    /** How a feasible allocation stands against the best ones. Chores have no Nash welfare. */
    public record Optima(
            @Nullable NashEvidence nash,
            Verdict paretoOptimal,
            @Nullable Allocation paretoImprovement) {}

    public static Outcome of(Problem problem, Question question, @Nullable Asked asked, Answer answer) {
        return new Outcome(
                problem, question, asked, answer, List.of(), null, null, List.of(), null, Duration.ZERO, Mend.NONE);
    }

    public Outcome withShares(List<ShareEvidence> found) {
        return new Outcome(problem, question, asked, answer, found, attainment, optima, rows, proofs, time, mend);
    }

    public Outcome withAttainment(Attainment found) {
        return new Outcome(problem, question, asked, answer, shares, found, optima, rows, proofs, time, mend);
    }

    public Outcome withOptima(Optima found) {
        return new Outcome(problem, question, asked, answer, shares, attainment, found, rows, proofs, time, mend);
    }

    public Outcome withRows(List<Outcome> compared) {
        return new Outcome(problem, question, asked, answer, shares, attainment, optima, compared, proofs, time, mend);
    }

    public Outcome withTime(Duration taken) {
        return new Outcome(problem, question, asked, answer, shares, attainment, optima, rows, proofs, taken, mend);
    }

    public Outcome withProofs(Proofs found) {
        return new Outcome(problem, question, asked, answer, shares, attainment, optima, rows, found, time, mend);
    }

    public Outcome withMend(Mend search) {
        return new Outcome(problem, question, asked, answer, shares, attainment, optima, rows, proofs, time, search);
    }

    public Status status() {
        return answer.status();
    }

    public @Nullable String message() {
        return answer.message();
    }

    public @Nullable Rule rule() {
        return asked == null ? null : asked.rule;
    }

    public List<Requirement> requirements() {
        return asked == null ? List.of() : asked.requirements;
    }

    /** The requirements that the conflict names. There are none if it names limits. */
    public List<Requirement> clashingRequirements() {
        return asked == null
                ? List.of()
                : asked.definition.asked(problem.agentCount(), asked.requirements).stream()
                        .filter(each -> answer.conflict().contains(each.toString()))
                        .toList();
    }

    public Optional<Answer.Judged> judged() {
        return Optional.ofNullable(answer.judged());
    }

    public @Nullable Allocation allocation() {
        return judged().map(Answer.Judged::allocation).orElse(null);
    }

    public @Nullable Judgement judgement() {
        return judged().map(Answer.Judged::judgement).orElse(null);
    }

    public Verdict paretoOptimal() {
        return optima == null ? Verdict.UNKNOWN : optima.paretoOptimal;
    }

    public Optional<Interval> mmsRatio() {
        return optima == null
                ? Optional.empty()
                : judged().flatMap(own -> Ratios.mms(own.judgement().utilities(), shares));
    }

    public Optional<Interval> nashRatio() {
        return Optional.ofNullable(optima)
                .map(Optima::nash)
                .flatMap(nash -> judged().map(own -> Ratios.nash(
                        Welfare.of(own.judgement().utilities(), problem.entitlements()),
                        nash.reached(),
                        nash.bound())));
    }
}
