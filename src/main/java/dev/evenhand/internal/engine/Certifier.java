package dev.evenhand.internal.engine;

import com.carrotsearch.hppc.LongArrayList;
import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.NashEvidence;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.fairness.Welfare;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Answer;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.Search;
import dev.evenhand.internal.search.portfolio.Optimiser;
import dev.evenhand.model.Verdict;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Holds feasible allocations against the shares, the Nash optimum and Pareto improvements. */
final class Certifier {
    /** Among more agents there may be no time for every share, and those that settle the MMS ratio go first. */
    private static final int FEW_AGENTS = 30;

    private static final double RATIOS_FIRST = 0.7;

    private final Call call;
    private final Problem problem;

    /** For each vector of values that a Nash optimum does not settle, the search for an improvement. */
    private final Map<LongArrayList, Optimiser> improvements = new LinkedHashMap<>();

    private Certifier(Call call) {
        this.call = call;
        problem = call.problem();
    }

    /** If rules have searched for the Nash optimum, their bounds stand, so that a certificate does not beat their answers. */
    static List<Outcome> certify(
            Call call, List<Outcome> outcomes, List<NashEvidence> known, List<ShareEvidence> knownShares) {
        List<Allocation> feasible = outcomes.stream()
                .flatMap(outcome -> feasibleOf(outcome).stream())
                .toList();
        if (feasible.isEmpty()) {
            return outcomes;
        }
        call.knowFeasible(feasible.get(0));
        Certifier certifier = new Certifier(call);
        Optional<NashEvidence> nash = certifier.search(feasible, known, knownShares.isEmpty());
        List<ShareEvidence> shares = knownShares.isEmpty() ? call.shares().evidence() : knownShares;
        return outcomes.stream()
                .map(outcome -> feasibleOf(outcome)
                        .map(allocation -> outcome.withShares(shares).withOptima(certifier.optima(allocation, nash)))
                        .orElse(outcome))
                .toList();
    }

    private static Optional<Allocation> feasibleOf(Outcome outcome) {
        return outcome.judged()
                .filter(judged -> judged.judgement().isFeasible())
                .map(Answer.Judged::allocation);
    }

    /** Empty for chores. */
    private Optional<NashEvidence> search(List<Allocation> feasible, List<NashEvidence> known, boolean forShares) {
        Optional<NashEvidence> tightest = known.stream().min(Comparator.comparing(NashEvidence::bound));
        Optional<Optimiser> own = tightest.isPresent() || problem.hasChores()
                ? Optional.empty()
                : Optional.of(call.starts()
                        .optimiser("Nash welfare", new Objective.Nash(problem.entitlements()), Demands.none(problem)));
        for (Allocation allocation : feasible) {
            own.ifPresent(search -> search.incumbent().offerFeasible(allocation, "given"));
            long[] utilities = allocation.utilities(problem);
            if (!isOptimum(tightest, utilities)) {
                improvements.computeIfAbsent(
                        LongArrayList.from(utilities), key -> improvementOn(allocation, utilities));
            }
        }
        List<Optimiser> optima =
                Stream.concat(improvements.values().stream(), own.stream()).toList();
        if (forShares && problem.agentCount() > FEW_AGENTS) {
            Search ratios = call.shares()
                    .forRatios(feasible.stream()
                            .map(allocation -> allocation.utilities(problem))
                            .toList());
            call.scheduler().run(List.of(ratios), optima, call.clock().part(RATIOS_FIRST));
        }
        List<? extends Search> shares = forShares ? call.shares().searches() : List.of();
        call.scheduler().run(optima, shares, call.clock());
        call.scheduler().run(shares, List.of(), call.clock());
        Optional<NashEvidence> nash = tightest.or(() -> own.map(Optimiser::nashEvidence));
        for (Allocation other : Stream.of(
                        feasible.stream(),
                        known.stream().map(NashEvidence::best),
                        improvements.values().stream().flatMap(search -> search.incumbent().best().stream()))
                .flatMap(Function.identity())
                .toList()) {
            nash = nash.map(evidence -> evidence.considering(problem, other));
        }
        return nash;
    }

    private boolean isOptimum(Optional<NashEvidence> nash, long[] utilities) {
        return nash.filter(evidence -> evidence.bound().equals(Welfare.of(utilities, problem.entitlements())))
                .isPresent();
    }

    private Optimiser improvementOn(Allocation allocation, long[] utilities) {
        Optimiser search = new Optimiser(
                "Pareto optimality",
                new Incumbent(
                        problem, new Objective.Improvement(utilities), new Demands(null, utilities), call.clock()),
                call.options(),
                call.scheduler().crew());
        search.suggest(allocation, "given");
        return search;
    }

    private Outcome.Optima optima(Allocation allocation, Optional<NashEvidence> nash) {
        long[] utilities = allocation.utilities(problem);
        Optional<Incumbent> search = Optional.ofNullable(improvements.get(LongArrayList.from(utilities)))
                .map(Optimiser::incumbent);
        Optional<Allocation> better = Stream.concat(
                        nash.map(NashEvidence::best).stream(), search.flatMap(Incumbent::best).stream())
                .filter(other -> Welfare.dominates(other.utilities(problem), utilities))
                .findFirst();
        // Whatever improves on an allocation has more Nash welfare.
        boolean isOptimal = search.filter(Incumbent::isSettled).isPresent() || isOptimum(nash, utilities);
        return new Outcome.Optima(
                nash.orElse(null),
                better.isPresent() ? Verdict.NO : isOptimal ? Verdict.YES : Verdict.UNKNOWN,
                better.orElse(null));
    }
}
