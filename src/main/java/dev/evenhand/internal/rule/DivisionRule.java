package dev.evenhand.internal.rule;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.RuleDefinition;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.portfolio.Starts;
import dev.evenhand.internal.time.Clock;
import java.util.Optional;

/** A rule: what it means, and how its allocation is found. docs/architecture.md tells how to add one. */
public interface DivisionRule extends RuleDefinition {
    /** Does what is quick, and returns the rest. The instance is feasible, and within the rule's scope. */
    Plan plan(Starts starts, Objective objective, Demands demands);

    /** The allocation that its plan would give, if a polynomial method makes it with no search. It is not checked. */
    default Optional<Allocation> atOnce(Problem problem, long seed, Clock clock) {
        return Optional.empty();
    }

    /** Whether CP-SAT can find its allocation. */
    boolean hasModel();
}
