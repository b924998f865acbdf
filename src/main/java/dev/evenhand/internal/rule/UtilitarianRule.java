package dev.evenhand.internal.rule;

import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.problem.Problem;
import java.util.List;

/** The highest sum of values. */
final class UtilitarianRule extends SearchRule {
    @Override
    public String description() {
        return "the highest total value, however unequal";
    }

    @Override
    public String descriptionForChores() {
        return "the lowest total cost, however unequal";
    }

    @Override
    String title() {
        return "total value";
    }

    @Override
    boolean leansToWorstOff() {
        return true;
    }

    @Override
    public Objective objective(Problem problem, List<ShareEvidence> shares) {
        return new Objective.Sum();
    }
}
