package dev.evenhand.internal.search.local;

import dev.evenhand.internal.division.Division;
import dev.evenhand.internal.fairness.Envies;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;

/** How far a changing division is from one notion of envy-freeness. */
final class EnvyTable {
    /** From this size on, one appraisal takes much longer than a look at the clock. */
    private static final int LARGE_BUNDLE = 100;

    /** Beyond this the table would not fit in memory, and its entries are worked out when they are needed. */
    private static final int MOST_AGENTS_TABULATED = 2_000;

    private final Division division;
    private final Problem problem;
    private final Notion notion;
    private final Envies envies;
    private final Clock clock;
    /** Per holder, sorted. */
    private final int[][] bundles;

    /** Per holder and agent, the value that the agent needs so as to accept the holder's bundle, but for their relief. Rows are empty among many agents. */
    private final long[][] needed;

    private final long[] reliefs;

    /** What the last two renewals replaced. */
    private final Deque<Row> before = new ArrayDeque<>();

    private record Row(int holder, int[] bundle, long[] needed, long relief) {}

    EnvyTable(Division division, Notion notion, Clock clock) {
        this.division = division;
        this.notion = notion;
        this.clock = clock;
        problem = division.problem();
        envies = Envies.toGuide(problem, clock);
        needed = new long[problem.agentCount()][];
        bundles = new int[problem.agentCount()][];
        reliefs = new long[bundles.length];
        for (int holder = 0; holder < needed.length; holder++) {
            renew(holder);
        }
    }

    /** Looks again at a bundle that changed, and returns the steps that this took. */
    long renew(int holder) {
        clock.abortIfLate();
        int[] bundle = division.bundle(holder).toArray();
        Arrays.sort(bundle);
        before.push(new Row(holder, bundles[holder], needed[holder], reliefs[holder]));
        if (before.size() > 2) {
            before.removeLast();
        }
        bundles[holder] = bundle;
        reliefs[holder] = envies.relief(holder, bundle, notion);
        needed[holder] = new long[needed.length <= MOST_AGENTS_TABULATED ? needed.length : 0];
        Arrays.setAll(needed[holder], agent -> appraise(agent, holder));
        return needed.length * (problem.isPersonal() ? 4L : 1L) * (2 + bundle.length / 2);
    }

    private long appraise(int agent, int holder) {
        if (bundles[holder].length > LARGE_BUNDLE) {
            clock.abortIfLate();
        }
        return agent == holder
                ? 0
                : envies.bar(agent, holder, bundles[holder], notion).upper();
    }

    /** Takes back the last {@link #renew} that is not yet taken back, of which two are remembered. */
    void restore() {
        Row row = before.pop();
        bundles[row.holder] = row.bundle;
        needed[row.holder] = row.needed;
        reliefs[row.holder] = row.relief;
    }

    /** The envy felt by or towards two agents, of whom the second may be -1. It is 0 only if there is none. */
    double around(int first, int second) {
        if (needed.length > MOST_AGENTS_TABULATED) {
            clock.abortIfLate();
        }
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
        long own = division.bundle(agent).value();
        long need = reliefs[agent]
                + (needed[holder].length > 0
                        ? needed[holder][agent]
                        : envies.enough(agent, holder, problem.value(agent, bundles[holder])) > own
                                ? appraise(agent, holder)
                                : own);
        return need <= own ? 0 : Annealing.LEAST_FAULT + (double) (need - own) / Math.max(need, -own);
    }
}
