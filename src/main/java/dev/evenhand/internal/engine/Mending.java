package dev.evenhand.internal.engine;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Mend;
import dev.evenhand.model.Options;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Looks for the best division among those that give everyone their share, in what is left of a call's time. */
final class Mending {
    private static final Duration LONGEST = Duration.ofSeconds(3);

    private Mending() {}

    static Mend of(Problem problem, Options asked, Duration used) {
        Duration left = Collections.min(List.of(LONGEST, asked.timeLimit().minus(used)));
        if (left.isNegative() || left.isZero()) {
            return Mend.NONE;
        }
        Options options = Options.defaults()
                .withThreads(asked.threads())
                .withSeed(asked.seed())
                .withTimeLimit(left.dividedBy(2))
                .withRule(problem.hasChores() ? Rule.LEXIMIN : Rule.NASH);
        return new Mend(() -> Stream.of(
                        options.withRequirements(Requirement.MMS, Requirement.EF1),
                        options.withRequirements(Requirement.MMS))
                .map(each -> Engine.solve(problem, each))
                .filter(outcome -> outcome.allocation() != null
                        || (outcome.status() == Status.INFEASIBLE
                                && outcome.requirements().size() == 1))
                .findFirst());
    }
}
