package dev.evenhand.internal.check.kernel;

import dev.evenhand.model.Verdict;

/**
 * What the kernel says of a proof.
 *
 * @param verdict unknown if checking it takes more time or memory than there is
 * @param reason unless it holds, words that follow the place of the step
 */
public record Ruling(Verdict verdict, int step, String reason) {
    static final Ruling HOLDS = new Ruling(Verdict.YES, 0, "");
}
