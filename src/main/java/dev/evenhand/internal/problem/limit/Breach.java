package dev.evenhand.internal.problem.limit;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One broken limit.
 *
 * @param limit the field of the instance that sets it
 * @param subject the category, quota or good that it is about
 */
public record Breach(
        String limit, @Nullable String agent, String subject, BigDecimal found, BigDecimal allowed, String message) {
    Breach(String limit, @Nullable String agent, String subject, long found, long allowed, String message) {
        this(limit, agent, subject, BigDecimal.valueOf(found), BigDecimal.valueOf(allowed), message);
    }

    /** A breach by one agent, whose name the predicate follows. */
    static Breach by(String agent, String limit, String subject, long found, long allowed, String predicate) {
        return new Breach(limit, agent, subject, found, allowed, agent + " " + predicate + ".");
    }

    List<Object> holding() {
        return List.of(String.valueOf(agent), subject);
    }
}
