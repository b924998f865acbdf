package dev.evenhand.internal.engine;

import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Answer;
import dev.evenhand.internal.result.KnownOptima;
import dev.evenhand.internal.result.Messages;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.rule.Rules;
import dev.evenhand.internal.search.Search;
import dev.evenhand.internal.time.OutOfTime;
import dev.evenhand.model.Options;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The questions that can be asked of an instance. Every call stands alone, so any number may run at once. */
public final class Engine {
    /** The part of the time that shares may take when a rule must wait for them. */
    private static final double SHARES_FIRST = 0.5;

    /** The part of the time that rules may take when their answers are still to be certified. */
    private static final double RULES_FIRST = 0.85;

    private Engine() {}

    public static Outcome solve(Problem problem, Options options) {
        Rules.check(options.rule(), options.requirements(), problem);
        Call call = new Call(problem, options);
        return finish(
                call,
                run(call, List.of(options.rule()), List.of(), options.certify()).get(0));
    }

    public static Outcome shares(Problem problem, Options options) {
        Call call = new Call(problem, options);
        Optional<Answer> refusal = call.establishFeasibility();
        if (refusal.isPresent()) {
            return finish(call, Outcome.of(problem, Outcome.Question.SHARES, null, refusal.get()));
        }
        call.scheduler().run(call.shares().searches(), List.of(), call.clock());
        List<ShareEvidence> shares = call.shares().evidence();
        Answer answer = shares.isEmpty()
                ? Answer.unknown(Messages.NO_SHARES_IN_TIME)
                : Answer.of(shares.stream().allMatch(ShareEvidence::isExact) ? Status.OPTIMAL : Status.FEASIBLE);
        return finish(
                call, Outcome.of(problem, Outcome.Question.SHARES, null, answer).withShares(shares));
    }

    public static Outcome certify(Problem problem, Allocation allocation, Options options) {
        Call call = new Call(problem, options);
        return finish(call, run(call, List.of(), List.of(allocation), true).get(0));
    }

    public static Outcome compare(Problem problem, Options options) {
        Call call = new Call(problem, options.withRequirements());
        Optional<Answer> refusal = call.establishFeasibility();
        Outcome outcome =
                Outcome.of(problem, Outcome.Question.COMPARE, null, refusal.orElse(Answer.of(Status.FEASIBLE)));
        return finish(
                call,
                refusal.isPresent()
                        ? outcome
                        : outcome.withRows(run(call, Rules.applicable(problem), List.of(), true))
                                .withShares(call.shares().evidence()));
    }

    /** The certified outcomes of these rules and then of these allocations, with the optima found once. */
    public static List<Outcome> certifyAll(Problem problem, List<Rule> rules, List<Allocation> given, Options options) {
        rules.forEach(rule -> Rules.check(rule, options.requirements(), problem));
        Call call = new Call(problem, options);
        return Proving.prove(call, run(call, rules, given, true));
    }

    /** The certified outcomes of these allocations, held against optima that are known already. */
    public static List<Outcome> certifyAgain(
            Problem problem, List<Allocation> given, KnownOptima known, Options options) {
        Call call = new Call(problem, options);
        return Proving.prove(
                call,
                Certifier.certify(
                        call, judged(call, given), known.nash().stream().toList(), known.shares()));
    }

    private static List<Outcome> judged(Call call, List<Allocation> given) {
        return given.stream()
                .map(allocation -> Outcome.of(call.problem(), Outcome.Question.CERTIFY, null, judge(call, allocation)))
                .toList();
    }

    private static Outcome finish(Call call, Outcome outcome) {
        return Proving.prove(call, List.of(outcome))
                .get(0)
                .withTime(call.elapsed())
                .withMend(Mending.of(call.problem(), call.options(), call.elapsed()));
    }

    private static List<Outcome> run(Call call, List<Rule> rules, List<Allocation> given, boolean certify) {
        List<Outcome> judged = judged(call, given);
        List<Outcome.Asked> asked = rules.stream()
                .map(rule ->
                        new Outcome.Asked(rule, Rules.of(rule), call.options().requirements()))
                .toList();
        Optional<Answer> refusal = rules.isEmpty() ? Optional.empty() : call.establishFeasibility();
        List<RuleRun> runs = rules.isEmpty() || refusal.isPresent() ? List.of() : search(call, asked, certify);
        List<Outcome> outcomes = Stream.concat(
                        refusal.isPresent()
                                ? asked.stream()
                                        .map(each ->
                                                Outcome.of(call.problem(), Outcome.Question.SOLVE, each, refusal.get()))
                                : runs.stream().map(RuleRun::finish),
                        judged.stream())
                .toList();
        return certify
                ? Certifier.certify(
                        call,
                        outcomes,
                        runs.stream()
                                .flatMap(each -> each.nashOptimum().stream())
                                .toList(),
                        List.of())
                : outcomes;
    }

    private static List<RuleRun> search(Call call, List<Outcome.Asked> asked, boolean certify) {
        if (asked.stream().anyMatch(each -> each.definition().needsShares(each.requirements()))) {
            call.scheduler()
                    .run(call.shares().searches(), List.of(), call.clock().part(SHARES_FIRST));
        }
        List<RuleRun> runs = asked.stream().map(each -> new RuleRun(call, each)).toList();
        List<Search> searches =
                runs.stream().flatMap(each -> each.search().stream()).toList();
        call.scheduler()
                .run(
                        searches,
                        certify && !searches.isEmpty() ? call.shares().searches() : List.of(),
                        certify ? call.clock().part(RULES_FIRST) : call.clock());
        return runs;
    }

    private static Answer judge(Call call, Allocation allocation) {
        try {
            Judgement judgement =
                    Judgement.of(call.problem(), allocation, call.clock().withOvertime());
            Answer.Judged judged = new Answer.Judged(allocation, judgement, null);
            return judgement.isFeasible()
                    ? Answer.of(Status.FEASIBLE, judged, null)
                    : Answer.of(
                            Status.INFEASIBLE,
                            judged,
                            Messages.breaks(judgement.breaches().size()));
        } catch (OutOfTime e) {
            return Answer.unknown(Messages.UNCHECKED);
        }
    }
}
