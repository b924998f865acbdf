package dev.evenhand.internal.rule;

import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.Ranking;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.problem.Problem;
import java.util.List;

/** The highest MMS ratio. */
final class MmsRule extends SearchRule {
    @Override
    public String description() {
        return "the largest part of their maximin share that everyone can have at once";
    }

    @Override
    public String descriptionForChores() {
        return "the lowest cost, as a part of their maximin share, that everyone can have at once";
    }

    @Override
    String title() {
        return "MMS ratio";
    }

    @Override
    boolean leansToWorstOff() {
        return true;
    }

    @Override
    public boolean needsShares() {
        return true;
    }

    @Override
    public Objective objective(Problem problem, List<ShareEvidence> shares) {
        return new Objective.Maximin(Ranking.byPartOf(
                shares.stream().map(share -> share.upper().abs()).toList()));
    }
}
