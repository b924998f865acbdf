package dev.evenhand.internal.proof;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.fairness.MaximinShare;
import dev.evenhand.internal.fairness.Merit;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.Welfare;
import dev.evenhand.internal.problem.Problem;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** No feasible allocation of the subject reaches the goal. */
public record Claim(Subject subject, Goal goal) {
    public boolean followsFrom(Claim other) {
        return subject.equals(other.subject) && goal.implies(other.goal);
    }

    /** Nothing feasible meets these demands. */
    public static Claim none(Demands demands) {
        return new Claim(Subject.WHOLE, Goal.of(demands));
    }

    public static Stream<Claim> none(Stream<Goal> goals) {
        return goals.map(goal -> new Claim(Subject.WHOLE, goal));
    }

    /** The restrictions that a conflict names cannot all hold. */
    public static Claim conflict(Problem problem, Collection<String> named) {
        return new Claim(Subject.Keeping.named(problem, named), Goal.of(Demands.none(problem)));
    }

    /** Agents who are alike have one share, and the first of them stands for all. */
    public static Claim shareAtMost(Problem problem, int firstAlike, int agent, Fraction most) {
        return new Claim(
                new Subject.Share(firstAlike),
                Goal.of(new Demands(null, MaximinShare.floorsAbove(problem, agent, most))));
    }

    public static Stream<Claim> nashAtMost(Problem problem, Welfare bound) {
        return none(new Objective.Nash(problem.entitlements()).above(Merit.of(bound), Demands.none(problem)));
    }

    /** Each shows that nothing improves on these values. The first says just that, and the others more. */
    public static List<List<Claim>> waysToParetoOptimality(Problem problem, long[] utilities) {
        Stream<Objective> implying = problem.hasChores()
                ? Stream.of(new Objective.Sum())
                : Stream.of(new Objective.Nash(problem.entitlements()), new Objective.Sum());
        return Stream.concat(
                        Stream.of(new Objective.Improvement(utilities).better(utilities, new Demands(null, utilities))),
                        implying.map(objective -> objective.better(utilities, Demands.none(problem))))
                .map(goals -> none(goals).toList())
                .toList();
    }
}
