package dev.evenhand.internal.check;

import dev.evenhand.internal.check.kernel.Kernel;
import dev.evenhand.internal.check.kernel.Ruling;
import dev.evenhand.internal.format.json.InstanceReader;
import dev.evenhand.internal.format.json.ProofReader;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.proof.Claim;
import dev.evenhand.internal.proof.Proof;
import dev.evenhand.internal.proof.Subject;
import dev.evenhand.internal.text.Words;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The claims of a result's proofs that the kernel has passed. */
final class ProvedClaims {
    private final Map<Subject, List<Claim>> passed = new HashMap<>();
    private final Clock clock;
    private boolean isComplete = true;

    private ProvedClaims(Clock clock) {
        this.clock = clock;
    }

    /** A proof that is malformed or fails is a false claim. One that cannot be checked proves nothing. */
    static ProvedClaims check(Problem problem, Json proofs, Ledger ledger, Clock clock) {
        ProvedClaims claims = new ProvedClaims(clock);
        if (proofs.isPresent()) {
            ProofReader reader = new ProofReader(problem, clock);
            for (Json entry : proofs.list(Function.identity())) {
                if (entry.has("allocation")) {
                    ledger.need(
                            InstanceReader.allocation(problem, entry).isFeasible(problem, clock) != Verdict.NO,
                            entry.place() + " is an allocation that is not feasible.");
                } else {
                    claims.add(problem, entry, reader, ledger);
                }
            }
        }
        int count = claims.passed.values().stream().mapToInt(List::size).sum();
        if (count > 0) {
            ledger.enter(Basis.PROVED, "The kernel passes " + Words.count(count, "proof") + ".");
        }
        return claims;
    }

    private void add(Problem problem, Json entry, ProofReader reader, Ledger ledger) {
        if (clock.isOver()) {
            isComplete = false;
            ledger.skip("Some proofs could not be checked in time. Allow more time.");
            return;
        }
        try {
            Proof proof = reader.read(entry);
            Ruling ruling = Kernel.check(problem, proof, clock);
            String fault = entry.place() + ".steps[" + ruling.step() + "] " + ruling.reason() + ".";
            switch (ruling.verdict()) {
                case YES ->
                    passed.computeIfAbsent(proof.claim().subject(), key -> new ArrayList<>())
                            .add(proof.claim());
                case NO -> ledger.enter(Basis.REFUTED, "A proof does not hold: " + fault);
                case UNKNOWN -> {
                    isComplete = false;
                    ledger.skip(fault);
                }
            }
        } catch (InvalidInputException e) {
            ledger.enter(Basis.REFUTED, "A proof is malformed. " + e.getMessage());
        }
    }

    /** Whether each of these follows from a proof. */
    boolean cover(Stream<Claim> claims) {
        return claims.allMatch(claim -> passed.getOrDefault(claim.subject(), List.of()).stream()
                .anyMatch(other -> {
                    clock.abortIfLate();
                    return claim.followsFrom(other);
                }));
    }

    /** Whether a bound may say that a proof gives it. */
    boolean mayCover(Stream<Claim> claims) {
        return !isComplete || cover(claims);
    }
}
