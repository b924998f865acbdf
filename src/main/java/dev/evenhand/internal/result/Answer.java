package dev.evenhand.internal.result;

import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.model.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A status, with the allocation or the reason that there is none.
 *
 * @param conflict limits or requirements that a search found cannot all hold
 */
public record Answer(
        Status status,
        @Nullable String message,
        @Nullable Judged judged,
        @Nullable Deficit deficit,
        List<String> conflict) {
    /** An allocation, what is true of it, and the method that found or proved it if it is ours. */
    public record Judged(
            Allocation allocation,
            Judgement judgement,
            @Nullable String method) {}

    public static Answer of(Status status) {
        return new Answer(status, null, null, null, List.of());
    }

    public static Answer of(Status status, Judged judged, @Nullable String message) {
        return new Answer(status, message, judged, null, List.of());
    }

    public static Answer unknown(String message) {
        return new Answer(Status.UNKNOWN, message, null, null, List.of());
    }

    public static Answer impossible(Deficit deficit) {
        return new Answer(Status.INFEASIBLE, deficit.explanation(), null, deficit, List.of());
    }

    public static Answer impossible(List<String> conflict, String message) {
        return new Answer(Status.INFEASIBLE, message, null, null, conflict);
    }
}
