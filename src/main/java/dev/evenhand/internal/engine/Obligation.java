package dev.evenhand.internal.engine;

import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.proof.Claim;
import java.util.List;
import java.util.Optional;

/**
 * Something that a result says, and the claims of which it needs proofs. They all have one subject.
 *
 * @param title what it says, in words that follow "no proof of"
 * @param near an allocation of the subject that comes close to the goals, if there is one
 */
record Obligation(String title, List<Claim> claims, Optional<Allocation> near) {
    static final String NASH_BOUND = "the bound on Nash welfare";
}
