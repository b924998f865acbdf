package dev.evenhand.internal.problem.limit;

import dev.evenhand.internal.text.Words;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * One limit of an instance in words, and how to lift it. A result's {@code conflict} lists these words, so saved results
 * depend on them staying as they are.
 */
public record Restriction(String text, UnaryOperator<Limits> lifted) {
    /** "2", or "2 to 4 for 3 agents": the bounds of those agents who have one. */
    static String range(List<BigDecimal> bounds, int agents) {
        BigDecimal lowest = Collections.min(bounds);
        BigDecimal highest = Collections.max(bounds);
        return lowest.toPlainString()
                + (lowest.compareTo(highest) == 0 ? "" : " to " + highest.toPlainString())
                + (bounds.size() < agents ? " for " + Words.count(bounds.size(), "agent") : "");
    }
}
