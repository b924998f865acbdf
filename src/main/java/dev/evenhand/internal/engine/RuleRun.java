package dev.evenhand.internal.engine;

import dev.evenhand.internal.algorithm.BagFilling;
import dev.evenhand.internal.algorithm.SubmodularThird;
import dev.evenhand.internal.check.Demands;
import dev.evenhand.internal.check.Judgement;
import dev.evenhand.internal.check.Messages;
import dev.evenhand.internal.check.Objective;
import dev.evenhand.internal.check.Outcome;
import dev.evenhand.internal.check.Rules;
import dev.evenhand.internal.check.ShareEvidence;
import dev.evenhand.internal.exact.Optimiser;
import dev.evenhand.internal.exact.goal.Incumbent;
import dev.evenhand.internal.exact.goal.Search;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.OutOfTime;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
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
        if (needsShares() && sharesUsed.isEmpty()) {
            return Optional.empty();
        }
        Demands demands = Rules.demands(problem, rule, outcome.requirements, sharesUsed);
        switch (rule) {
            case MMS_THIRD ->
                runPolynomial(() -> SubmodularThird.allocate(problem, work.grace), "submodular-local-search");
            case MMS_HALF -> runPolynomial(() -> Optional.of(BagFilling.allocate(problem, work.grace)), "bag-filling");
            case EF1 -> optimiser = work.optimiser("EF1", new Objective.Any(), demands);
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
            outcome.message = outcome.allocation == null ? Messages.UNFINISHED : null;
            return;
        }
        outcome.time = outcome.time.plus(work.scheduler.timeSpentOn(search));
        Incumbent incumbent = optimiser.incumbent();
        // Upper bounds stood in for shares that were not settled, so a proof would be about another question.
        boolean proved = incumbent.isSettled() && sharesUsed.stream().allMatch(ShareEvidence::isExact);
        outcome.shares = sharesUsed;
        if (incumbent.exists()) {
            accept(incumbent);
            outcome.status = proved && rule != Rule.EF1 ? Status.OPTIMAL : Status.FEASIBLE;
        } else if (rule == Rule.AUTO && problem.structure().blocks().isPresent()) {
            outcome.message = Messages.UNFINISHED;
        } else if (rule == Rule.AUTO) {
            Incumbent unbound = work.nash().incumbent();
            accept(unbound);
            outcome.status = proved && unbound.isSettled() ? Status.OPTIMAL : Status.FEASIBLE;
            outcome.message = Messages.withoutEf1(proved, unbound.isSettled());
        } else if (proved) {
            outcome.status = Status.INFEASIBLE;
            outcome.conflict = rule == Rule.EF1
                    ? List.of("ef1")
                    : Conflicts.amongRequirements(problem, outcome.requirements, sharesUsed, work.options, work.clock);
            outcome.message = Messages.requirementsConflict(rule, outcome.conflict);
        } else {
            outcome.message = Messages.noneInTime(rule == Rule.EF1 ? List.of(Requirement.EF1) : outcome.requirements);
        }
    }

    private void runPolynomial(Supplier<Optional<Allocation>> method, String name) {
        Incumbent answer = new Incumbent(problem, new Objective.Any(), Demands.none(problem), work.clock);
        try {
            method.get().ifPresent(found -> {
                if (answer.offer(found, name) == Incumbent.Reception.REFUSED) {
                    throw new IllegalStateException("The checker rejected the allocation from " + name + ".");
                }
            });
        } catch (OutOfTime e) {
            return;
        }
        if (answer.exists()) {
            accept(answer);
        }
    }

    private void accept(Incumbent incumbent) {
        Allocation found = incumbent.best().orElseThrow();
        Allocation whole = work.madeWhole(found, incumbent.demands().notion());
        Judgement judgement = incumbent
                .judgement()
                .filter(known -> whole.equals(found))
                .orElseGet(() -> Judgement.ofFeasible(problem, whole, work.clock.withOvertime()));
        Verdict lawful = incumbent.demands().areMetBy(judgement);
        if (lawful == Verdict.NO) {
            throw new IllegalStateException("The checker rejected the allocation from " + incumbent.method() + ".");
        }
        outcome.allocation = lawful == Verdict.YES ? whole : found;
        outcome.judgement =
                lawful == Verdict.YES ? judgement : incumbent.judgement().orElseThrow();
        outcome.method = incumbent.method();
        outcome.status = Status.FEASIBLE;
    }
}
