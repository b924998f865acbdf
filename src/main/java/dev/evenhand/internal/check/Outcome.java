package dev.evenhand.internal.check;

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

/** The answer to one question with all its evidence. The engine fills it in; after that nothing changes it. */
public final class Outcome {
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

    public final Problem problem;
    public final Question question;
    public Status status = Status.UNKNOWN;
    public @Nullable String message;
    public @Nullable Rule rule;
    public List<Requirement> requirements = List.of();
    public @Nullable String method;
    public @Nullable Allocation allocation;
    public @Nullable Judgement judgement;
    /** One per agent, or none. */
    public List<ShareEvidence> shares = List.of();
    /** There if the allocation was held against the optima. */
    public @Nullable NashEvidence nash;

    public Verdict paretoOptimal = Verdict.UNKNOWN;
    public @Nullable Allocation paretoImprovement;
    public @Nullable Obstacle obstacle;
    /** Limits or requirements that the solver found cannot all hold. */
    public List<String> conflict = List.of();
    /** For a comparison, each rule's outcome. */
    public List<Outcome> rows = List.of();

    public Duration time = Duration.ZERO;

    public Outcome(Problem problem, Question question) {
        this.problem = problem;
        this.question = question;
    }

    public Optional<Interval> mmsRatio() {
        return judgement == null || nash == null ? Optional.empty() : Ratios.mms(judgement.utilities(), shares);
    }

    public Optional<Interval> nashRatio() {
        return judgement == null || nash == null
                ? Optional.empty()
                : Optional.of(Ratios.nash(Welfare.of(judgement.utilities()), nash.reached(), nash.bound()));
    }
}
