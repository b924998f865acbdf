package dev.evenhand.internal.engine;

import dev.evenhand.internal.check.ShareCount;
import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Headline;
import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.MaximinShare;
import dev.evenhand.internal.fairness.NashEvidence;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.RuleDefinition;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.proof.Claim;
import dev.evenhand.internal.result.Attainment;
import dev.evenhand.internal.result.Messages;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists what an outcome says that {@code verify} cannot redo by counting. The strongest claims come first. */
final class Obligations {
    private final Outcome outcome;
    private final Problem problem;
    private final Clock clock;
    private final List<Obligation> list = new ArrayList<>();

    private Obligations(Outcome outcome, Clock clock) {
        this.outcome = outcome;
        this.clock = clock;
        problem = outcome.problem();
    }

    static List<Obligation> of(Outcome outcome, Clock clock) {
        Obligations obligations = new Obligations(outcome, clock);
        obligations.addNashBound();
        obligations.addConflict();
        Outcome.Asked asked = outcome.asked();
        Judgement judgement = outcome.judgement();
        if (asked != null && judgement != null) {
            obligations.addOptimum(asked, judgement.utilities());
            obligations.addPartOfShare(asked, judgement.utilities());
        }
        if (judgement != null && outcome.paretoOptimal() == Verdict.YES) {
            obligations.addPareto(judgement.utilities());
        }
        obligations.addShares();
        return obligations.list;
    }

    private void add(String title, Stream<Claim> claims) {
        list.add(new Obligation(title, claims.toList(), Optional.ofNullable(outcome.allocation())));
    }

    private void addNashBound() {
        Outcome.Optima optima = outcome.optima();
        NashEvidence nash = optima == null ? null : optima.nash();
        if (nash != null) {
            list.add(new Obligation(
                    Obligation.NASH_BOUND,
                    Claim.nashAtMost(problem, nash.bound()).toList(),
                    Optional.of(nash.best())));
        }
    }

    private void addConflict() {
        List<String> conflict = outcome.answer().conflict();
        if (!conflict.isEmpty()) {
            List<Requirement> clashing = outcome.clashingRequirements();
            add(
                    "the impossibility",
                    Stream.of(
                            clashing.isEmpty()
                                    ? Claim.conflict(problem, conflict)
                                    : Claim.none(Demands.of(problem, clashing, outcome.shares()))));
        }
    }

    private void addOptimum(Outcome.Asked asked, long[] utilities) {
        RuleDefinition rule = asked.definition();
        List<ShareEvidence> least = ShareEvidence.atTheirLeast(outcome.shares());
        Optional<Messages.Fallback> fallback = Messages.Fallback.of(problem, outcome.message());
        Demands demands =
                fallback.isPresent() ? Demands.none(problem) : rule.demands(problem, asked.requirements(), least);
        Objective objective = rule.objective(problem, least);
        if (fallback.filter(Messages.Fallback::noneExists).isPresent()) {
            add("the impossibility of EF1", Stream.of(Claim.none(Demands.of(problem, Notion.EF1))));
        }
        if (outcome.status() == Status.OPTIMAL
                || fallback.filter(Messages.Fallback::isBest).isPresent()) {
            add("the optimum of the rule " + asked.rule(), Claim.none(objective.better(utilities, demands)));
        }
        Optional.ofNullable(outcome.attainment())
                .flatMap(Attainment::interval)
                .map(problem.values()::facing)
                // An interval from 0 to the highest total says nothing.
                .filter(interval -> !(objective instanceof Objective.Nash)
                        || interval.lower().signum() > 0)
                .map(interval -> new Headline(problem, objective)
                        .upTo(interval.upper(), objective.merit(utilities).tier()))
                .ifPresent(ceiling -> add(
                        (outcome.status() == Status.OPTIMAL ? "the optimum" : "the bound") + " of the rule "
                                + asked.rule(),
                        Claim.none(objective.above(ceiling, demands))));
    }

    private void addPartOfShare(Outcome.Asked asked, long[] utilities) {
        asked.definition().promise(utilities.length).partOfShare().ifPresent(part -> {
            int[] alike = problem.firstAlike();
            for (int agent = 0; agent < utilities.length; agent++) {
                Fraction most = Fraction.of(utilities[agent]).over(part);
                if (ShareCount.rulesOutMoreThan(MaximinShare.problem(problem, agent), agent, most, clock)
                        != Verdict.YES) {
                    list.add(new Obligation(
                            "the promise of the rule " + asked.rule(),
                            List.of(Claim.shareAtMost(problem, alike[agent], agent, most)),
                            Optional.empty()));
                }
            }
        });
    }

    /** An optimum that is to be proved anyway may leave no room for an improvement. */
    private void addPareto(long[] utilities) {
        List<Claim> planned =
                list.stream().flatMap(each -> each.claims().stream()).toList();
        List<List<Claim>> ways = Claim.waysToParetoOptimality(problem, utilities);
        add(
                "Pareto optimality",
                ways.stream()
                        .filter(way ->
                                way.stream().allMatch(claim -> planned.stream().anyMatch(claim::followsFrom)))
                        .findFirst()
                        .orElse(ways.get(0))
                        .stream());
    }

    private void addShares() {
        int[] alike = outcome.shares().isEmpty() ? new int[0] : problem.firstAlike();
        for (int agent = 0; agent < alike.length; agent++) {
            ShareEvidence share = outcome.shares().get(agent);
            if (!share.counted()) {
                list.add(new Obligation(
                        ofShare(problem, agent),
                        List.of(Claim.shareAtMost(problem, alike[agent], agent, share.upper())),
                        Optional.of(share.partition())));
            }
        }
    }

    static String ofShare(Problem problem, int agent) {
        return "the bound on the share of " + problem.agentNames().get(agent);
    }
}
