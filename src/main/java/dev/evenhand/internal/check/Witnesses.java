package dev.evenhand.internal.check;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.format.json.InstanceReader;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Every allocation that a result holds, anywhere. Each may contradict a claim that there is nothing better. */
final class Witnesses {
    private final Problem problem;
    private final Clock clock;
    private final Map<Allocation, long[]> utilities = new LinkedHashMap<>();
    private final Map<Allocation, Verdict> feasibility = new HashMap<>();

    Witnesses(Problem problem, Json result, Clock clock) {
        this.problem = problem;
        this.clock = clock;
        add(Allocation.empty(problem));
        addFrom(result);
        if (result.get("results").isPresent()) {
            result.get("results").list(Function.identity()).forEach(this::addFrom);
        }
        if (result.get("proofs").isPresent()) {
            result.get("proofs").list(Function.identity()).stream()
                    .filter(entry -> entry.has("allocation"))
                    .forEach(entry -> add(InstanceReader.allocation(problem, entry.allowing("allocation"))));
        }
        if (result.get("shares").isPresent()) {
            result.get("shares").fields(Function.identity()).values().forEach(share -> add(partition(problem, share)));
        }
    }

    private void addFrom(Json answer) {
        Json certificate = answer.get("certificate");
        Stream.concat(
                        Stream.of(answer),
                        certificate.isPresent()
                                ? Stream.of(certificate.get("nashOptimum"), certificate.get("paretoImprovement"))
                                : Stream.of())
                .filter(holder -> holder.isPresent() && holder.get("allocation").isPresent())
                .forEach(holder -> add(InstanceReader.allocation(problem, holder)));
    }

    private void add(Allocation allocation) {
        if (allocation.size() == problem.agentCount()) {
            utilities.computeIfAbsent(allocation, key -> key.utilities(problem));
        }
    }

    static Allocation partition(Problem problem, Json share) {
        return new Allocation(share.get("partition")
                .list(bundle -> bundle.names().stream()
                        .mapToInt(good -> problem.goodNames().indexOf(good, bundle.place()))
                        .toArray())
                .toArray(int[][]::new));
    }

    Verdict isFeasible(Allocation allocation) {
        return feasibility.computeIfAbsent(allocation, key -> key.isFeasible(problem, clock));
    }

    /** Whether one is proved feasible and as demanded, with values that pass the test. */
    boolean any(Demands demands, Predicate<long[]> test) {
        return utilities.entrySet().stream().anyMatch(witness -> {
            clock.abortIfLate();
            return demands.floorsAreMet(witness.getValue())
                    && test.test(witness.getValue())
                    && isFeasible(witness.getKey()) == Verdict.YES
                    && (demands.notion() == null
                            || demands.areMetBy(Judgement.ofFeasible(problem, witness.getKey(), clock)) == Verdict.YES);
        });
    }

    /** Whether one is proved feasible for another instance of the same goods, and passes the test. */
    boolean anyIn(Problem other, Predicate<Allocation> test) {
        return utilities.keySet().stream()
                .anyMatch(witness -> clock.spend(problem.agentCount())
                        && test.test(witness)
                        && witness.isFeasible(other, clock) == Verdict.YES);
    }
}
