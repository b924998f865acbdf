package dev.evenhand.internal.search.local;

import dev.evenhand.internal.division.Division;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.WorthFinder;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How far a changing division is from one notion of envy-freeness. */
final class EnvyTable {
    /** From this size on, one appraisal takes much longer than a look at the clock. */
    private static final int LARGE_BUNDLE = 100;

    private final Division division;
    private final Problem problem;
    private final Notion notion;
    private final WorthFinder worth;
    private final Clock clock;
    /** Per holder and agent, the value that the agent needs so as to accept the holder's bundle. */
    private final long[][] needed;

    private final long[][] before;

    EnvyTable(Division division, Notion notion, Clock clock) {
        this.division = division;
        this.notion = notion;
        this.clock = clock;
        problem = division.problem();
        worth = WorthFinder.toGuide(problem, clock);
        needed = new long[problem.agentCount()][];
        before = new long[problem.agentCount()][];
        for (int holder = 0; holder < needed.length; holder++) {
            renew(holder);
        }
    }

    /** Looks again at a bundle that changed, and returns the steps that this took. */
    long renew(int holder) {
        clock.abortIfLate();
        int[] bundle = division.bundle(holder).toArray();
        Arrays.sort(bundle);
        before[holder] = needed[holder];
        needed[holder] = new long[needed.length];
        for (int agent = 0; agent < needed.length; agent++) {
            if (bundle.length > LARGE_BUNDLE) {
                clock.abortIfLate();
            }
            needed[holder][agent] = agent == holder
                    ? 0
                    : worth.of(agent, bundle, true).under(notion).upper();
        }
        return needed.length * (problem.isPersonal() ? 4L : 1L) * (2 + bundle.length / 2);
    }

    /** Takes back the last {@link #renew} of this bundle. */
    void restore(int holder) {
        needed[holder] = before[holder];
    }

    /** The envy felt by or towards two agents, of whom the second may be -1. It is 0 only if there is none. */
    double around(int first, int second) {
        double sum = 0;
        for (int other = 0; other < needed.length; other++) {
            if (other != first && other != second) {
                sum += between(first, other) + (second < 0 ? 0 : between(second, other));
            }
        }
        return sum + (second < 0 ? 0 : between(first, second));
    }

    double total() {
        return IntStream.range(0, needed.length)
                        .mapToDouble(agent -> around(agent, -1))
                        .sum()
                / 2;
    }

    private double between(int first, int second) {
        return excess(first, second) + excess(second, first);
    }

    private double excess(int agent, int holder) {
        long lack = needed[holder][agent] - division.bundle(agent).value();
        return lack <= 0 ? 0 : LocalSearch.LEAST_FAULT + (double) lack / needed[holder][agent];
    }
}
