package dev.evenhand.internal.rule;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.RuleDefinition;
import dev.evenhand.internal.search.portfolio.Starts;

/** A rule: what it means, and how its allocation is found. docs/architecture.md tells how to add one. */
public interface DivisionRule extends RuleDefinition {
    /** Does what is quick, and returns the rest. The instance is feasible, and within the rule's scope. */
    Plan plan(Starts starts, Objective objective, Demands demands);

    /** Whether CP-SAT can find its allocation. */
    boolean hasModel();
}
