package dev.evenhand.internal.engine;

import dev.evenhand.internal.proof.Claim;
import dev.evenhand.internal.proof.Proof;
import dev.evenhand.internal.proof.Subject;
import dev.evenhand.internal.result.Outcome;
import dev.evenhand.internal.result.Proofs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Adds proofs to finished outcomes, in the time that the searches left. What several of them claim is proved once. */
final class Proving {
    /** All trees together hold about twenty bytes for each. */
    private static final long MOST_VALUES_KEPT = 8_000_000;

    private final Call call;
    private final Map<Subject, List<Claim>> planned = new HashMap<>();
    private final List<Obligation> tasks = new ArrayList<>();
    private final Map<Subject, List<Proof>> proved = new HashMap<>();

    private Proving(Call call) {
        this.call = call;
    }

    /** They stay as they are unless proofs were asked for. */
    static List<Outcome> prove(Call call, List<Outcome> outcomes) {
        if (!call.options().prove()) {
            return outcomes;
        }
        Proving proving = new Proving(call);
        List<List<Obligation>> owed =
                outcomes.stream().map(proving::obligationsOf).toList();
        owed.stream().flatMap(List::stream).forEach(proving::plan);
        proving.search();
        return IntStream.range(0, outcomes.size())
                .mapToObj(k -> proving.settle(outcomes.get(k), owed.get(k)))
                .toList();
    }

    private List<Obligation> obligationsOf(Outcome outcome) {
        return (outcome.rows().isEmpty() ? List.of(outcome) : outcome.rows())
                .stream()
                        .flatMap(each -> Obligations.of(each, call.wholeClock()).stream())
                        .toList();
    }

    private void plan(Obligation obligation) {
        List<Claim> open = obligation.claims().stream()
                .filter(claim -> planned.getOrDefault(claim.subject(), List.of()).stream()
                        .noneMatch(claim::followsFrom))
                .toList();
        if (!open.isEmpty()) {
            planned.computeIfAbsent(open.get(0).subject(), key -> new ArrayList<>())
                    .addAll(open);
            tasks.add(new Obligation(obligation.title(), open, obligation.near()));
        }
    }

    private void search() {
        long trees = Math.max(2, MOST_VALUES_KEPT / Math.max(1, call.problem().size()));
        List<ProofSearch> searches = IntStream.range(0, tasks.size())
                .mapToObj(k -> new ProofSearch(call.problem(), tasks.get(k), k < trees, call.wholeClock()))
                .toList();
        call.scheduler().run(searches, List.of(), call.wholeClock());
        searches.stream()
                .flatMap(search -> search.proofs().stream())
                .forEach(proof -> proved.computeIfAbsent(proof.claim().subject(), key -> new ArrayList<>())
                        .add(proof));
    }

    /** Empty unless every claim has a proof. */
    private Optional<List<Proof>> proofsOf(Obligation obligation) {
        List<Proof> proofs = new ArrayList<>();
        for (Claim claim : obligation.claims()) {
            Optional<Proof> proof = proved.getOrDefault(claim.subject(), List.of()).stream()
                    .filter(each -> claim.followsFrom(each.claim()))
                    .findFirst();
            if (proof.isEmpty()) {
                return Optional.empty();
            }
            proofs.add(proof.get());
        }
        return Optional.of(proofs);
    }

    private Outcome settle(Outcome outcome, List<Obligation> owed) {
        Set<Proof> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Proof> used = new ArrayList<>();
        Set<String> unproved = new LinkedHashSet<>();
        for (Obligation obligation : owed) {
            proofsOf(obligation)
                    .ifPresentOrElse(
                            proofs -> proofs.stream().filter(seen::add).forEach(used::add),
                            () -> unproved.add(obligation.title()));
        }
        Set<Integer> shares = IntStream.range(0, outcome.shares().size())
                .filter(agent -> !unproved.contains(Obligations.ofShare(call.problem(), agent)))
                .boxed()
                .collect(Collectors.toUnmodifiableSet());
        return outcome.withProofs(new Proofs(
                List.copyOf(used),
                outcome.clashingRequirements().isEmpty()
                        ? Optional.empty()
                        : Optional.of(call.starts().feasible()),
                shares,
                !unproved.contains(Obligation.NASH_BOUND),
                List.copyOf(unproved)));
    }
}
