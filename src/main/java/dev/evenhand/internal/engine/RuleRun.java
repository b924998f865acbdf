package dev.evenhand.internal.engine;

import dev.evenhand.internal.algorithm.BagFilling;
import dev.evenhand.internal.algorithm.SubmodularThird;
import dev.evenhand.internal.algorithm.TopUp;
import dev.evenhand.internal.check.Demands;
import dev.evenhand.internal.check.Judgement;
import dev.evenhand.internal.check.Notion;
import dev.evenhand.internal.check.Objective;
import dev.evenhand.internal.check.Outcome;
import dev.evenhand.internal.check.Rules;
import dev.evenhand.internal.check.ShareEvidence;
import dev.evenhand.internal.exact.Optimiser;
import dev.evenhand.internal.exact.goal.Incumbent;
import dev.evenhand.internal.exact.goal.Search;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Words;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One rule's work, from its start to its checked outcome. */
final class RuleRun {
    final Outcome outcome;

    private final Workspace work;
    private final Problem problem;
    private final Rule rule;
    private @Nullable Optimiser optimiser;
    private @Nullable Search search;
    private List<ShareEvidence> sharesUsed = List.of();

    RuleRun(Workspace work, Rule rule, List<Requirement> requirements) {
        this.work = work;
        this.rule = rule;
        problem = work.problem;
        outcome = new Outcome(problem, Outcome.Question.SOLVE);
        outcome.rule = rule;
        outcome.requirements = requirements;
    }

    boolean needsShares() {
        return Rules.needsShares(rule, outcome.requirements);
    }

    /** Whether its search also advances the workspace's Nash optimum, which nothing else may then touch. */
    boolean drivesNash() {
        return search != null && (rule == Rule.AUTO || rule == Rule.NASH);
    }

    /** Does what is polynomial, and returns the search for the rest. */
    Optional<Search> start() {
        Duration before = work.elapsed();
        sharesUsed = needsShares() ? work.shares().evidence() : List.of();
        Demands demands = Rules.demands(problem, rule, outcome.requirements, sharesUsed);
        switch (rule) {
            case MMS_THIRD ->
                SubmodularThird.allocate(problem, work.grace)
                        .ifPresent(found -> accept(found, "submodular-local-search", null));
            case MMS_HALF -> accept(BagFilling.allocate(problem), "bag-filling", null);
            case EF1 -> {
                if (problem.structure().blocks().isPresent()) {
                    accept(work.firstEf1().allocation(), work.firstEf1().method(), Notion.EF1);
                } else {
                    optimiser = work.optimiser("EF1", new Objective.Any(), demands);
                }
            }
            case AUTO, NASH -> {
                optimiser = demands.areEmpty()
                        ? work.nash()
                        : work.optimiser("Nash welfare", new Objective.Nash(), demands);
                search = demands.areEmpty() ? optimiser : new DemandingNash(work.nash(), optimiser);
            }
            case MMS, LEXIMIN, UTILITARIAN ->
                optimiser = work.optimiser("rule " + rule, Rules.objective(rule, sharesUsed), demands);
        }
        search = search != null ? search : optimiser;
        outcome.time = work.elapsed().minus(before);
        return Optional.ofNullable(search);
    }

    void finish() {
        if (optimiser == null || search == null) {
            outcome.message = outcome.allocation == null ? "The rule did not finish in time. Allow more time." : null;
            return;
        }
        outcome.time = outcome.time.plus(work.scheduler.timeSpentOn(search));
        Incumbent incumbent = optimiser.incumbent();
        // Upper bounds stood in for shares that were not settled, so a proof would be about another question.
        boolean proved = incumbent.isSettled() && sharesUsed.stream().allMatch(ShareEvidence::isExact);
        outcome.shares = sharesUsed;
        if (incumbent.exists()) {
            accept(
                    incumbent.best().orElseThrow(),
                    incumbent.method(),
                    incumbent.demands().notion());
            outcome.status = proved && rule != Rule.EF1 ? Status.OPTIMAL : Status.FEASIBLE;
        } else if (rule == Rule.AUTO) {
            Incumbent unbound = work.nash().incumbent();
            accept(unbound.best().orElseThrow(), unbound.method(), null);
            outcome.status = proved && unbound.isSettled() ? Status.OPTIMAL : Status.FEASIBLE;
            outcome.message = (proved ? "No feasible allocation is EF1." : "No EF1 allocation was found in time.")
                    + " This one has the highest Nash welfare" + (unbound.isSettled() ? "." : " found.");
        } else if (proved) {
            outcome.status = Status.INFEASIBLE;
            outcome.conflict = rule == Rule.EF1
                    ? List.of("ef1")
                    : Conflicts.amongRequirements(problem, outcome.requirements, sharesUsed, work.options, work.budget);
            outcome.message = "The limits can be met, but no allocation also satisfies " + Words.list(outcome.conflict)
                    + (outcome.conflict.size() > 1 ? " together" : "")
                    + (rule == Rule.EF1
                            ? ". The rule auto gives the best that there is."
                            : ". Drop or weaken a requirement.");
        } else {
            outcome.message = "No allocation that satisfies "
                    + (rule == Rule.EF1
                            ? "ef1"
                            : Words.list(outcome.requirements.stream()
                                    .map(Requirement::toString)
                                    .toList()))
                    + " was found in time, and none was ruled out. Allow more time.";
        }
    }

    private void accept(Allocation found, String method, @Nullable Notion notion) {
        Allocation allocation = TopUp.apply(problem, found, notion, work.grace);
        Judgement judgement = Judgement.of(problem, allocation);
        if (!judgement.isFeasible()
                || (notion != null && !judgement.meets(notion))
                || (optimiser != null && !optimiser.incumbent().demands().floorsAreMet(judgement.utilities()))) {
            throw new IllegalStateException("The checker rejected the allocation from " + method + ".");
        }
        outcome.allocation = allocation;
        outcome.judgement = judgement;
        outcome.method = method;
        outcome.status = Status.FEASIBLE;
    }
}
