package dev.evenhand.model;

import java.util.List;

/**
 * What became of a saved result's claims when they were checked again.
 *
 * @param proved claims that were proved again from the instance and the evidence
 * @param trusted claims that fit the evidence but rest on the solver's word
 * @param refuted claims that are false, or that their evidence does not support
 */
public record Verification(List<String> proved, List<String> trusted, List<String> refuted) {
    /** {@return whether no claim was refuted} */
    public boolean holds() {
        return refuted.isEmpty();
    }
}
