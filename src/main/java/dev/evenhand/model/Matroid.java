package dev.evenhand.model;

import java.util.Set;

/**
 * A user's own matroid, given by its independence test.
 *
 * <p>The empty set must be independent, so must every subset of an independent set, and a smaller independent set
 * must be able to grow by some good of any larger one. Evenhand probes these axioms and throws {@link
 * InvalidInputException} if it meets a contradiction, but it cannot try every set: its claims rest on them.
 */
@FunctionalInterface
public interface Matroid {
    /**
     * {@return whether one bundle may hold all of these goods} Calls for one instance never overlap in time.
     *
     * @param goods names of goods
     */
    boolean isIndependent(Set<String> goods);
}
