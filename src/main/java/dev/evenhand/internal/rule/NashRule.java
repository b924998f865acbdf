package dev.evenhand.internal.rule;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.internal.problem.limit.Feature;
import dev.evenhand.internal.search.portfolio.Starts;
import java.util.List;

/** Maximum Nash welfare. */
final class NashRule extends SearchRule {
    @Override
    public String description() {
        return "the highest product of values, which balances fairness and total value";
    }

    @Override
    public Scope scope() {
        return Scope.EVERYTHING.without(Feature.CHORES);
    }

    @Override
    public String needs() {
        return "goods, and these are chores";
    }

    @Override
    String title() {
        return "Nash welfare";
    }

    @Override
    public Objective objective(Problem problem, List<ShareEvidence> shares) {
        return new Objective.Nash(problem.entitlements());
    }

    @Override
    public Plan plan(Starts starts, Objective objective, Demands demands) {
        return new FreeFirstPlan(starts, title(), objective, demands, false);
    }
}
