package dev.evenhand.internal.fairness;

import static java.util.Objects.requireNonNull;

import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Breach;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What can be said of an allocation with no search: its values, the limits that it breaks, and who envies whom. A
 * notion that the time did not suffice to settle has the verdict unknown.
 *
 * @param counterexamples for each notion that fails, a pair that shows it
 */
public record Judgement(
        long[] utilities,
        List<Breach> breaches,
        Map<Notion, Verdict> verdicts,
        Map<Notion, Rivalry> counterexamples,
        List<Rivalry> envies,
        Listing listing) {

    /** Which envies are listed. */
    public enum Listing {
        ALL,
        /** Each agent's strongest, as there are many agents. */
        STRONGEST,
        /** Those that were proved, as some pair was not settled. */
        SOME;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Judgement {
        breaches = List.copyOf(breaches);
        verdicts = Collections.unmodifiableMap(verdicts);
        counterexamples = Collections.unmodifiableMap(counterexamples);
        envies = List.copyOf(envies);
    }

    public static final int MOST_AGENTS_LISTED_IN_FULL = 40;

    /** Ends in {@link OutOfTime} if not even the limits can be checked. */
    public static Judgement of(Problem problem, Allocation allocation, Clock clock) {
        return new EnvySurvey(problem, allocation, allocation.breaches(problem, clock), clock).run();
    }

    /** For an allocation that is known to be feasible. */
    public static Judgement ofFeasible(Problem problem, Allocation allocation, Clock clock) {
        return new EnvySurvey(problem, allocation, List.of(), clock).run();
    }

    public boolean isFeasible() {
        return breaches.isEmpty();
    }

    public Verdict verdict(Notion notion) {
        return requireNonNull(verdicts.get(notion));
    }

    public boolean isProved(Notion notion) {
        return verdict(notion) == Verdict.YES;
    }
}
