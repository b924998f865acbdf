package dev.evenhand.internal.algorithm;

import dev.evenhand.internal.check.Appraisal;
import dev.evenhand.internal.check.Notion;
import dev.evenhand.internal.check.Worth;
import dev.evenhand.internal.problem.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/** How far a changing division is from one notion of envy-freeness. */
final class EnvyTable {
    private final Division division;
    private final Problem problem;
    private final Notion notion;
    private final Worth worth;
    /** Per holder and agent, the value that the agent needs so as to accept the holder's bundle. */
    private final long[][] needed;

    private final long[][] before;

    EnvyTable(Division division, Notion notion) {
        this.division = division;
        this.notion = notion;
        problem = division.problem();
        worth = new Worth(problem);
        needed = new long[problem.agentCount()][];
        before = new long[problem.agentCount()][];
        for (int holder = 0; holder < needed.length; holder++) {
            renew(holder);
        }
    }

    /** Looks again at a bundle that changed, and returns the steps that this took. */
    long renew(int holder) {
        int[] bundle = division.bundle(holder).toArray();
        Arrays.sort(bundle);
        before[holder] = needed[holder];
        needed[holder] = new long[needed.length];
        for (int agent = 0; agent < needed.length; agent++) {
            needed[holder][agent] = agent == holder
                    ? 0
                    : Appraisal.of(problem, worth, agent, bundle, true)
                            .under(notion)
                            .upper();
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
