package dev.evenhand.internal.search.portfolio;

import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import java.util.stream.IntStream;

/** What an agent could have with first choice of everything. It heeds the nested categories, under which greed is best. */
final class FirstChoice {
    /** Beyond this, sorting every row would take longer than a bound is worth. */
    private static final long MOST_VALUES = 300_000;

    private FirstChoice() {}

    /** For each agent, a value that no bundle of theirs passes. */
    static long[] values(Problem problem) {
        return IntStream.range(0, problem.agentCount())
                .mapToLong(agent -> problem.size() > MOST_VALUES || problem.hasChores()
                        ? problem.highest(agent)
                        : value(problem, agent))
                .toArray();
    }

    private static long value(Problem problem, int agent) {
        long[] room = problem.categories().stream()
                .mapToLong(category -> category.max()[agent])
                .toArray();
        long value = 0;
        for (int good : Order.descending(problem.row(agent))) {
            long copies = problem.cap(agent, good);
            for (int category : problem.categoriesOf(good)) {
                copies = problem.structure().isNested(category) ? Math.min(copies, room[category]) : copies;
            }
            for (int category : problem.categoriesOf(good)) {
                room[category] -= copies;
            }
            value += copies * problem.value(agent, good);
        }
        return value;
    }
}
