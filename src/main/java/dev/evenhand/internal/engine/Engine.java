package dev.evenhand.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.check.Judgement;
import dev.evenhand.internal.check.Messages;
import dev.evenhand.internal.check.Outcome;
import dev.evenhand.internal.check.Rules;
import dev.evenhand.internal.check.ShareEvidence;
import dev.evenhand.internal.exact.goal.Incumbent;
import dev.evenhand.internal.exact.goal.Search;
import dev.evenhand.internal.exact.sat.SatSearch;
import dev.evenhand.internal.exact.share.ShareSearch;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The questions that can be asked of an instance. Every call stands alone, so any number may run at once. */
public final class Engine {
    /** The part of the time that shares may take when a rule must wait for them. */
    private static final double SHARES_FIRST = 0.5;
    /** The part of the time that rules may take when their answers are still to be certified. */
    private static final double RULES_FIRST = 0.85;

    private Engine() {}

    public static Outcome solve(Problem problem, Options options) {
        Rules.checkRequirements(options.rule(), options.requirements());
        Rules.checkApplies(options.rule(), problem);
        Workspace work = new Workspace(problem, options);
        return timed(
                work,
                run(work, List.of(options.rule()), List.of(), options.certify()).get(0));
    }

    public static Outcome shares(Problem problem, Options options) {
        Workspace work = new Workspace(problem, options);
        Outcome outcome = new Outcome(problem, Outcome.Question.SHARES);
        if (work.establishFeasibility(outcome)) {
            work.scheduler.run(work.shares().searches(), List.of(), work.clock);
            outcome.shares = work.shares().evidence();
            if (outcome.shares.isEmpty()) {
                outcome.message = Messages.NO_SHARES_IN_TIME;
            } else {
                outcome.status =
                        outcome.shares.stream().allMatch(ShareEvidence::isExact) ? Status.OPTIMAL : Status.FEASIBLE;
            }
        }
        return timed(work, outcome);
    }

    public static Outcome certify(Problem problem, Allocation allocation, Options options) {
        Workspace work = new Workspace(problem, options);
        Outcome outcome = judge(work, allocation);
        if (outcome.status == Status.FEASIBLE) {
            work.knowFeasible(allocation);
            Certifier.certify(work, List.of(outcome), false);
        }
        return timed(work, outcome);
    }

    public static Outcome compare(Problem problem, Options options) {
        Workspace work = new Workspace(problem, options.withRequirements());
        Outcome outcome = new Outcome(problem, Outcome.Question.COMPARE);
        if (work.establishFeasibility(outcome)) {
            outcome.rows = run(work, Rules.applicable(problem), List.of(), true);
            outcome.shares = work.shares().evidence();
            outcome.status = Status.FEASIBLE;
        }
        return timed(work, outcome);
    }

    /** The certified outcomes of these rules, which must apply, and then of these allocations, with the optima found once. */
    public static List<Outcome> study(Problem problem, List<Rule> rules, List<Allocation> given, Options options) {
        return run(new Workspace(problem, options), rules, given, true);
    }

    /** The CP-SAT model of the rule, or of an agent's share. */
    public static String exportModel(Problem problem, Options options, OptionalInt shareOf) {
        if (shareOf.isPresent()) {
            return SatSearch.export(
                    ShareSearch.emptyIncumbent(problem.shareProblem(shareOf.getAsInt()), Clock.unlimited()));
        }
        Rule rule = options.rule();
        if (Rules.needsDisjointCategories(rule)) {
            throw new InvalidInputException("The rule " + rule
                    + " has no CP-SAT model. Export that of auto, ef1, mms, nash, leximin or utilitarian.");
        }
        List<ShareEvidence> shares =
                Rules.needsShares(rule, options.requirements()) ? shares(problem, options).shares : List.of();
        if (shares.isEmpty() && Rules.needsShares(rule, options.requirements())) {
            throw new InvalidInputException(
                    "This model needs the shares, and no feasible allocation was found. Export that of the rule utilitarian.");
        }
        return SatSearch.export(new Incumbent(
                problem,
                Rules.objective(rule, shares),
                Rules.demands(problem, rule, options.requirements(), shares),
                Clock.unlimited()));
    }

    private static Outcome judge(Workspace work, Allocation allocation) {
        Outcome outcome = new Outcome(work.problem, Outcome.Question.CERTIFY);
        Judgement judgement;
        try {
            judgement = Judgement.of(work.problem, allocation, work.clock.withOvertime());
        } catch (OutOfTime e) {
            outcome.message = Messages.UNCHECKED;
            return outcome;
        }
        outcome.allocation = allocation;
        outcome.judgement = judgement;
        outcome.status = judgement.isFeasible() ? Status.FEASIBLE : Status.INFEASIBLE;
        outcome.message = judgement.isFeasible()
                ? null
                : Messages.breaks(judgement.breaches().size());
        return outcome;
    }

    private static List<Outcome> run(Workspace work, List<Rule> rules, List<Allocation> given, boolean certify) {
        List<RuleRun> runs = rules.stream()
                .map(rule -> new RuleRun(work, rule, work.options.requirements()))
                .toList();
        List<Outcome> outcomes = Stream.concat(
                        runs.stream().map(each -> each.outcome),
                        given.stream().map(allocation -> judge(work, allocation)))
                .toList();
        if (runs.stream().allMatch(each -> work.establishFeasibility(each.outcome))) {
            search(work, runs, certify);
        } else {
            runs.forEach(each -> copyRefusal(runs.get(0).outcome, each.outcome));
        }
        List<Outcome> answered = outcomes.stream()
                .filter(outcome -> outcome.judgement != null && outcome.judgement.isFeasible())
                .toList();
        if (certify && !answered.isEmpty()) {
            work.knowFeasible(requireNonNull(answered.get(0).allocation));
            Certifier.certify(work, answered, runs.stream().anyMatch(RuleRun::drivesNash));
        }
        return outcomes;
    }

    private static void search(Workspace work, List<RuleRun> runs, boolean certify) {
        if (runs.stream().anyMatch(RuleRun::needsShares)) {
            work.scheduler.run(work.shares().searches(), List.of(), work.clock.part(SHARES_FIRST));
        }
        List<Search> searches = new ArrayList<>();
        runs.forEach(each -> each.start().ifPresent(searches::add));
        if (searches.stream().anyMatch(DemandingNash.class::isInstance)) {
            searches.remove(work.nash());
        }
        work.scheduler.run(
                searches,
                certify && !searches.isEmpty() ? work.shares().searches() : List.of(),
                certify ? work.clock.part(RULES_FIRST) : work.clock);
        runs.forEach(RuleRun::finish);
    }

    private static void copyRefusal(Outcome from, Outcome to) {
        to.status = from.status;
        to.message = from.message;
        to.obstacle = from.obstacle;
        to.conflict = from.conflict;
    }

    private static Outcome timed(Workspace work, Outcome outcome) {
        outcome.time = work.elapsed();
        return outcome;
    }
}
