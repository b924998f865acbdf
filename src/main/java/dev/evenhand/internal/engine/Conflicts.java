package dev.evenhand.internal.engine;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Restriction;
import dev.evenhand.internal.search.Crew;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.portfolio.Optimiser;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import dev.evenhand.model.Options;
import dev.evenhand.model.Requirement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Narrows an impossible instance down to a few limits or requirements that cannot all hold, by leaving each out in turn. */
final class Conflicts {

    /** Of the time that is left, so that one hard trial does not take it all. */
    private static final double PART_PER_TRIAL = 0.4;

    private Conflicts() {}

    static List<String> amongLimits(Problem problem, Options options, Clock clock) {
        return narrow(
                        problem.limits().restrictions(),
                        (kept, dropped) -> {
                            Problem looser = problem.with(problem.limits().without(dropped));
                            return isImpossible(looser, Demands.none(looser), options, clock.part(PART_PER_TRIAL));
                        },
                        clock)
                .stream()
                .map(Restriction::text)
                .toList();
    }

    static List<String> amongRequirements(
            Problem problem, List<Requirement> requirements, List<ShareEvidence> shares, Options options, Clock clock) {
        return narrow(
                        requirements,
                        (kept, dropped) -> !kept.isEmpty()
                                && isImpossible(
                                        problem,
                                        Demands.of(problem, kept, shares),
                                        options,
                                        clock.part(PART_PER_TRIAL)),
                        clock)
                .stream()
                .map(Requirement::toString)
                .toList();
    }

    /** Drops halves, then quarters and so on, whenever what is kept is still proved impossible. */
    private static <T> List<T> narrow(List<T> all, BiPredicate<List<T>, List<T>> impossible, Clock clock) {
        List<T> kept = new ArrayList<>(all);
        List<T> dropped = new ArrayList<>();
        for (int chunk = Integer.highestOneBit(Math.max(1, all.size() / 2)); chunk > 0; chunk /= 2) {
            for (int from = 0; from < kept.size() && !clock.isOver(); ) {
                List<T> rest = new ArrayList<>(kept);
                List<T> trial = rest.subList(from, Math.min(from + chunk, rest.size()));
                List<T> without =
                        Stream.concat(dropped.stream(), trial.stream()).toList();
                trial.clear();
                if (impossible.test(rest, without)) {
                    kept = rest;
                    dropped = without;
                } else {
                    from += chunk;
                }
            }
        }
        return kept;
    }

    private static boolean isImpossible(Problem problem, Demands demands, Options options, Clock clock) {
        Feasibility quick = Feasibility.quickly(problem, clock);
        if (quick.refusal().isPresent() || (quick.allocation().isPresent() && demands.areEmpty(problem))) {
            return quick.refusal().isPresent();
        }
        Optimiser search =
                new Optimiser("", new Incumbent(problem, new Objective.Any(), demands, clock), options, new Crew(0));
        quick.allocation().ifPresent(start -> search.suggest(start, "start"));
        try {
            while (!search.isFinished() && !clock.isOver()) {
                search.advance(clock);
            }
        } catch (OutOfTime e) {
            return false;
        }
        return search.incumbent().isSettled() && !search.incumbent().exists();
    }
}
