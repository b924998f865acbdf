package dev.evenhand.internal.result;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Requirement;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The messages of results. They stand here so that verify can tell one that says no more than the other fields do. */
public final class Messages {
    public static final String NO_FEASIBLE_IN_TIME =
            "No feasible allocation was found in time, and none was ruled out. Allow more time.";
    public static final String UNFINISHED = "The rule did not finish in time. Allow more time.";
    public static final String UNCHECKED = "The allocation could not be checked in time. Allow more time.";
    public static final String NO_SHARES_IN_TIME = "The shares could not be bounded in time. Allow more time.";

    private Messages() {}

    public static String breaks(int limits) {
        return "The allocation breaks " + Words.count(limits, "limit") + ".";
    }

    public static String limitsConflict(List<String> conflict) {
        return "These limits cannot all hold: " + String.join("; ", conflict) + ". Loosen one of them.";
    }

    public static String requirementsConflict(boolean byUser, List<String> conflict) {
        return "The limits can be met, but no allocation also satisfies " + Words.list(conflict)
                + (conflict.size() > 1 ? " together" : "")
                + (byUser ? ". Drop or weaken a requirement." : ". The rule auto gives the best that there is.");
    }

    public static String noneInTime(List<Requirement> asked) {
        return "No allocation that satisfies "
                + Words.list(asked.stream().map(Requirement::toString).toList())
                + " was found in time, and none was ruled out. Allow more time.";
    }

    /** What the rule auto says when it falls back on the best allocation that need not be EF1. */
    public record Fallback(boolean noneExists, boolean isBest) {
        /** Empty if the message is another. */
        public static Optional<Fallback> of(Problem problem, @Nullable Object message) {
            return Stream.of(true, false)
                    .flatMap(none -> Stream.of(new Fallback(none, true), new Fallback(none, false)))
                    .filter(said -> said.text(problem).equals(message))
                    .findFirst();
        }

        public String text(Problem problem) {
            return (noneExists ? "No feasible allocation is EF1." : "No EF1 allocation was found in time.")
                    + (problem.hasChores()
                            ? " This one has the lightest load for the most burdened"
                            : " This one has the highest Nash welfare")
                    + (isBest ? "." : " found.");
        }
    }
}
