package dev.evenhand.internal.rule;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Envies;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.Promise;
import dev.evenhand.internal.fairness.Ranking;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.portfolio.Starts;
import java.util.List;

/** The highest Nash welfare among EF1 allocations, or among all if it finds none that is EF1. Chores have no Nash welfare, and go by leximin. */
final class AutoRule extends SearchRule {
    @Override
    public String description() {
        return "the best balance of everyone's values among divisions where any envy ends with one good removed";
    }

    @Override
    public String descriptionForChores() {
        return "the lightest load for the most burdened, as a part of all their costs, among divisions where any envy ends with one chore removed";
    }

    @Override
    String title() {
        return "Nash welfare";
    }

    @Override
    public Promise promise(int agents) {
        return Promise.wherePossible(Notion.EF1);
    }

    @Override
    public boolean takesRequirements() {
        return false;
    }

    @Override
    public Objective objective(Problem problem, List<ShareEvidence> shares) {
        return problem.hasChores()
                ? new Objective.Leximin(Ranking.byPartOfTotal(problem))
                : new Objective.Nash(problem.entitlements());
    }

    @Override
    public Plan plan(Starts starts, Objective objective, Demands demands) {
        return new FreeFirstPlan(
                starts,
                starts.problem().hasChores() ? "highest costs" : title(),
                objective,
                demands,
                !Envies.isEf1Assured(starts.problem()));
    }
}
