package dev.evenhand.internal.fairness;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.model.Requirement;
import java.util.List;
import java.util.stream.Stream;

/** What a rule means, apart from how its allocation is found. */
public interface RuleDefinition {
    /** What it seeks, in words for people that follow "seeks". */
    String description();

    /** The same for chores, if it has other words for them. */
    default String descriptionForChores() {
        return description();
    }

    /** The instances that it applies to. */
    Scope scope();

    /** What an instance outside its scope lacks, in words that follow "needs". */
    String needs();

    Promise promise(int agents);

    /** What it maximises. The shares are there if {@link #needsShares}. */
    Objective objective(Problem problem, List<ShareEvidence> shares);

    /** Whether its status can be "optimal". */
    boolean optimises();

    boolean takesRequirements();

    boolean needsShares();

    default boolean needsShares(List<Requirement> requirements) {
        return needsShares() || Demands.needShares(requirements);
    }

    /** The user's requirements, and what the rule promises that can be put as one. */
    default List<Requirement> asked(int agents, List<Requirement> requirements) {
        return Stream.concat(promise(agents).notion().map(Notion::requirement).stream(), requirements.stream())
                .toList();
    }

    default Demands demands(Problem problem, List<Requirement> requirements, List<ShareEvidence> shares) {
        return Demands.of(problem, asked(problem.agentCount(), requirements), shares);
    }
}
