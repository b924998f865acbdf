package dev.evenhand.internal.engine;

import dev.evenhand.internal.algorithm.MatroidPartition;
import dev.evenhand.internal.check.Deficits;
import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Bottleneck;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Answer;
import dev.evenhand.internal.result.Deficit;
import dev.evenhand.internal.result.Messages;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.portfolio.Optimiser;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import dev.evenhand.model.Verdict;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A feasible allocation, or why there is none. At most one of the two is there.
 *
 * @param near if neither is, perhaps an allocation that breaks only quotas
 */
record Feasibility(Optional<Allocation> allocation, Optional<Answer> refusal, Optional<Allocation> near) {
    Feasibility(Optional<Allocation> allocation, Optional<Answer> refusal) {
        this(allocation, refusal, Optional.empty());
    }

    private static final Feasibility OPEN = new Feasibility(Optional.empty(), Optional.empty());

    /** One of the two is there. */
    static Feasibility find(Call call) {
        Problem problem = call.problem();
        Feasibility quick = quickly(problem, call.clock().withGrace());
        if (quick.allocation.isPresent() || quick.refusal.isPresent()) {
            return quick;
        }
        Optimiser search = new Optimiser(
                "a feasible allocation",
                new Incumbent(problem, new Objective.Any(), Demands.none(problem), call.clock()),
                call.options(),
                call.scheduler().crew());
        quick.near.ifPresent(search::startNear);
        call.scheduler().run(List.of(search), List.of(), call.clock());
        if (search.incumbent().exists()) {
            return new Feasibility(search.incumbent().best(), Optional.empty());
        }
        if (!search.incumbent().isSettled()) {
            return refused(Answer.unknown(Messages.NO_FEASIBLE_IN_TIME));
        }

        List<String> conflict = Conflicts.amongLimits(problem, call.options(), call.clock());
        return refused(Answer.impossible(conflict, Messages.limitsConflict(conflict)));
    }

    /** By counts and augmenting paths, which may settle nothing. */
    static Feasibility quickly(Problem problem, Clock clock) {
        try {
            Optional<Feasibility> plain = firstThatHolds(problem, Suspects.of(problem), clock);
            if (plain.isPresent()) {
                return plain.get();
            }
            MatroidPartition.Partition partition = MatroidPartition.run(problem, clock);
            Stream<Bottleneck> rationings =
                    partition.allocation().isPresent() ? Stream.empty() : Rationings.of(problem);
            return firstThatHolds(problem, Stream.concat(partition.bottleneck().stream(), rationings), clock)
                    .orElseGet(() -> new Feasibility(
                            partition.allocation().filter(found -> found.isFeasible(problem, clock) == Verdict.YES),
                            Optional.empty(),
                            partition
                                    .allocation()
                                    .filter(found -> !problem.quotas().isEmpty()
                                            && found.breaches(problem, clock).stream()
                                                    .allMatch(breach ->
                                                            breach.limit().equals("quotas")))));
        } catch (OutOfTime e) {
            return OPEN;
        }
    }

    private static Optional<Feasibility> firstThatHolds(Problem problem, Stream<Bottleneck> suspects, Clock clock) {
        for (Iterator<Bottleneck> each = suspects.iterator(); each.hasNext(); ) {
            Deficit deficit = Deficits.count(problem, each.next(), clock);
            if (deficit.holds()) {
                return Optional.of(refused(Answer.impossible(deficit)));
            }
        }
        return Optional.empty();
    }

    private static Feasibility refused(Answer answer) {
        return new Feasibility(Optional.empty(), Optional.of(answer));
    }
}
