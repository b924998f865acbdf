package dev.evenhand.internal.rule;

import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.Promise;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.portfolio.FirstEf1;
import dev.evenhand.internal.time.Clock;
import java.util.List;
import java.util.Optional;

/** Any EF1 allocation. Every search starts from {@link FirstEf1}, and this one ends there if that is EF1. */
final class Ef1Rule extends SearchRule {
    @Override
    public String description() {
        return "any division where every envy ends with one good removed, found fast";
    }

    @Override
    public String descriptionForChores() {
        return "any division where every envy ends with one chore removed, found fast";
    }

    @Override
    String title() {
        return "EF1";
    }

    @Override
    public Promise promise(int agents) {
        return Promise.of(Notion.EF1);
    }

    @Override
    public boolean takesRequirements() {
        return false;
    }

    @Override
    public boolean optimises() {
        return false;
    }

    @Override
    public Objective objective(Problem problem, List<ShareEvidence> shares) {
        return new Objective.Any();
    }

    @Override
    public Optional<Allocation> atOnce(Problem problem, long seed, Clock clock) {
        return problem.leftovers()
                ? Optional.empty()
                : FirstEf1.assured(problem, clock).map(FirstEf1::allocation);
    }
}
