package dev.evenhand.internal.rule;

import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.Ranking;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.problem.Problem;
import java.util.List;

/** The best worst value, then the best second worst, and so on. */
final class LeximinRule extends SearchRule {
    @Override
    public String description() {
        return "the best for the worst off, then for the second worst off, and so on";
    }

    @Override
    String title() {
        return "worst values";
    }

    @Override
    public Objective objective(Problem problem, List<ShareEvidence> shares) {
        return new Objective.Leximin(Ranking.byEntitlement(problem));
    }
}
