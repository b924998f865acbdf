package dev.evenhand.internal.result;

import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.proof.Proof;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What was proved on request. The kernel has passed every proof.
 *
 * @param feasible shows that the limits alone can be met, where the answer says so and has no allocation
 * @param shares the agents whose share has a proof of its upper bound
 * @param unproved in words, the claims that have none
 */
public record Proofs(
        List<Proof> list,
        Optional<Allocation> feasible,
        Set<Integer> shares,
        boolean coversNashBound,
        List<String> unproved) {}
