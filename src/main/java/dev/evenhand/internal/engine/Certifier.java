package dev.evenhand.internal.engine;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.LongArrayList;
import dev.evenhand.internal.check.Demands;
import dev.evenhand.internal.check.NashEvidence;
import dev.evenhand.internal.check.Objective;
import dev.evenhand.internal.check.Outcome;
import dev.evenhand.internal.check.ShareEvidence;
import dev.evenhand.internal.check.Welfare;
import dev.evenhand.internal.exact.Optimiser;
import dev.evenhand.internal.exact.goal.Incumbent;
import dev.evenhand.internal.exact.goal.Search;
import dev.evenhand.model.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Holds feasible allocations against the shares, the Nash optimum and Pareto improvements. */
final class Certifier {
    private Certifier() {}

    /** With {@code nashIsFinal} the Nash search goes no further, so that a rule's answer stays its best. */
    static void certify(Workspace work, List<Outcome> outcomes, boolean nashIsFinal) {
        Incumbent nash = work.nash().incumbent();
        outcomes.forEach(outcome -> nash.offerFeasible(requireNonNull(outcome.allocation), "given"));
        List<Search> searches = new ArrayList<>();
        Map<LongArrayList, Optimiser> improvements = new LinkedHashMap<>();
        for (Outcome outcome : outcomes) {
            long[] utilities = requireNonNull(outcome.judgement).utilities();
            if (!nash.isSettled() || nash.objective().compare(utilities, nash.utilities()) < 0) {
                improvements.computeIfAbsent(LongArrayList.from(utilities), key -> {
                    Optimiser search = new Optimiser(
                            "Pareto optimality",
                            new Incumbent(
                                    work.problem,
                                    new Objective.Improvement(utilities),
                                    new Demands(null, utilities),
                                    work.clock),
                            null,
                            work.options);
                    search.suggest(requireNonNull(outcome.allocation), "given");
                    return search;
                });
            }
        }
        searches.addAll(improvements.values());
        if (!nashIsFinal) {
            searches.add(work.nash());
        }
        work.scheduler.run(searches, work.shares().searches(), work.clock);
        work.scheduler.run(work.shares().searches(), List.of(), work.clock);
        improvements
                .values()
                .forEach(search -> nash.offerFeasible(search.incumbent().best().orElseThrow(), "local-search"));
        List<ShareEvidence> shares = work.shares().evidence();
        NashEvidence optimum = work.nash().nashEvidence();
        for (Outcome outcome : outcomes) {
            long[] utilities = requireNonNull(outcome.judgement).utilities();
            outcome.shares = shares;
            outcome.nash = optimum;
            Optimiser search = improvements.get(LongArrayList.from(utilities));
            Incumbent better =
                    search == null || Welfare.dominates(nash.utilities(), utilities) ? nash : search.incumbent();
            if (Welfare.dominates(better.utilities(), utilities)) {
                outcome.paretoOptimal = Verdict.NO;
                outcome.paretoImprovement = better.best().orElseThrow();
            } else if (better.isSettled() || Welfare.of(utilities).equals(optimum.bound())) {
                outcome.paretoOptimal = Verdict.YES;
            }
        }
    }
}
