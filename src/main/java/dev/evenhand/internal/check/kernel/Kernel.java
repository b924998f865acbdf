package dev.evenhand.internal.check.kernel;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.internal.problem.limit.Feature;
import dev.evenhand.internal.proof.Proof;
import dev.evenhand.internal.proof.Step;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import dev.evenhand.model.Verdict;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;

/** Follows a proof's steps. The proof holds if each is valid, and the last closes the last open case. */
public final class Kernel implements Step.Cases<Optional<String>> {
    /** A feature that is not named here may break the symmetries and bounds below, so nothing is proved of it. */
    private static final Scope SCOPE = Scope.of(
            Scope.Shape.ANY,
            Feature.CATEGORIES,
            Feature.MINIMUMS,
            Feature.LIMITS_BY_AGENT,
            Feature.FORBIDDEN,
            Feature.REQUIRED,
            Feature.MATROID,
            Feature.BUDGETS,
            Feature.QUOTAS,
            Feature.ENTITLEMENTS,
            Feature.CHORES);

    /** A case takes eight bytes for each. */
    private static final long MOST_VALUES = 10_000_000;

    private final Problem problem;
    private final Goal goal;
    private final Effort effort;
    private final int[] firstAlike;
    private final Measures measures;
    private final PriceCheck priceCheck;
    /** The splits that lead to the present case. Each "yes" still has its "no" to come. */
    private final Deque<Case.Answer> path = new ArrayDeque<>();

    private boolean isClosed;

    private Kernel(Problem problem, Goal goal, Effort effort) {
        effort.needRoom(problem.size(), MOST_VALUES);
        this.problem = SCOPE.require(problem);
        this.goal = goal;
        this.effort = effort;
        firstAlike = problem.firstAlike();
        measures = Measures.of(problem);
        priceCheck = new PriceCheck(problem, measures, goal, effort);
    }

    /** The proof's indices and list lengths fit the instance, as the reader of proofs sees to. */
    public static Ruling check(Problem instance, Proof proof, Clock clock) {
        int place = 0;
        try {
            Kernel kernel = new Kernel(
                    proof.claim().subject().within(instance), proof.claim().goal(), new Effort(clock));
            for (; place < proof.steps().size(); place++) {
                Optional<String> fault = kernel.isClosed
                        ? Optional.of("comes after the last case is closed")
                        : proof.steps().get(place).match(kernel);
                if (fault.isPresent()) {
                    return new Ruling(Verdict.NO, place, fault.get());
                }
            }
            return kernel.isClosed ? Ruling.HOLDS : new Ruling(Verdict.NO, place, "is missing: a case is still open");
        } catch (Effort.Spent e) {
            return new Ruling(Verdict.UNKNOWN, place, requireNonNull(e.getMessage()));
        } catch (OutOfTime e) {
            return new Ruling(Verdict.UNKNOWN, place, Effort.LATE);
        }
    }

    private Case present() {
        return new Case(problem, goal, firstAlike, path, effort);
    }

    @Override
    public Optional<String> holds(Step.Holds step) {
        if (step.copies() > problem.cap(step.goods()[0])) {
            return Optional.of("asks for more copies than a bundle can hold");
        }
        if (step.agents().length + step.goods().length > 2) {
            Case present = present();
            if (!Arrays.stream(step.agents()).allMatch(agent -> present.areAlikeAgents(step.agents()[0], agent))
                    || !Arrays.stream(step.goods()).allMatch(good -> present.areAlikeGoods(step.goods()[0], good))) {
                return Optional.of("names agents or goods that are not interchangeable");
            }
        }
        return split(step);
    }

    @Override
    public Optional<String> reaches(Step.Reaches step) {
        return split(step);
    }

    @Override
    public Optional<String> opens(Step.Opens step) {
        return split(step);
    }

    @Override
    public Optional<String> prices(Step.Prices step) {
        return priceCheck.rulesOut(present(), step) ? close() : Optional.of("has prices that do not rule out its case");
    }

    @Override
    public Optional<String> exhaust() {
        return new Exhaustion(problem, measures, goal, present(), effort).reachesGoal()
                ? Optional.of("has an allocation in its case that reaches the goal")
                : close();
    }

    private Optional<String> split(Step step) {
        path.addLast(new Case.Answer(step, true));
        return Optional.empty();
    }

    /** Goes on to the "no" of the last split that has had only its "yes". */
    private Optional<String> close() {
        while (!path.isEmpty() && !path.getLast().yes()) {
            path.removeLast();
        }
        isClosed = path.isEmpty();
        if (!isClosed) {
            path.addLast(new Case.Answer(path.removeLast().split(), false));
        }
        return Optional.empty();
    }
}
