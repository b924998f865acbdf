package dev.evenhand.internal.check;

import dev.evenhand.internal.matroid.GoodsMatroid;
import dev.evenhand.internal.problem.Category;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Words;
import dev.evenhand.internal.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A count that shows that no allocation is feasible. */
public sealed interface Obstacle {
    /** How many copies must be placed. */
    long needed();

    /** How many can be, at most. */
    long possible();

    /** The count in the user's terms, with a mend. */
    String explain(Problem problem);

    default boolean holds() {
        return needed() > possible();
    }

    /** These distinct goods must all be placed, and the bundles have too little room for them. */
    record Crowding(int[] goods, long needed, long possible) implements Obstacle {
        public static Crowding count(Problem problem, int[] goods, Clock clock) {
            return new Crowding(
                    goods,
                    problem.leftovers()
                            ? 0
                            : Arrays.stream(goods).mapToLong(problem::copies).sum(),
                    problem.isPersonal()
                            ? IntStream.range(0, problem.agentCount())
                                    .mapToLong(agent -> Room.of(problem, agent, goods, clock))
                                    .sum()
                            : problem.agentCount() * Room.of(problem, 0, goods, clock));
        }

        @Override
        public String explain(Problem problem) {

            int n = problem.agentCount();
            String agents = Words.count(n, "agent");
            for (Category category : problem.categories()) {
                if (Arrays.equals(category.goods(), goods)
                        && category.isShared()
                        && (long) category.max()[0] * n == possible) {
                    String counted = category.name().matches("\\p{L}+s")
                            ? " " + category.name()
                            : " goods in " + Words.quote(category.name());
                    return needed + counted + ", " + agents + ", max " + category.max()[0] + ": raise max to "
                            + (needed + n - 1) / n + ", or allow leftovers.";
                }
            }
            String what = goods.length == problem.goodCount() && goods.length > 1
                    ? "The goods"
                    : Words.list(problem.goodNames().of(goods));
            String each = problem.isPersonal() ? "" : " (" + possible / n + " each)";
            return what + (goods.length == 1 ? " needs " : " need ") + Words.count(needed, "place") + ", but " + agents
                    + " can take only " + possible + each + " under " + Words.list(limitsInPlay(problem))
                    + ". Loosen one of these limits, add an agent, or allow leftovers.";
        }

        private List<String> limitsInPlay(Problem problem) {
            List<String> limits = new ArrayList<>();
            for (Category category : problem.structure().binding()) {
                long within = Arrays.stream(category.goods())
                        .filter(good -> Arrays.binarySearch(goods, good) >= 0)
                        .mapToLong(problem::cap)
                        .sum();
                if (Arrays.stream(category.max()).anyMatch(max -> max < within)) {
                    limits.add((category.isShared() ? "max " + category.max()[0] : "the max") + " of "
                            + Words.quote(category.name()));
                }
            }
            GoodsMatroid matroid = problem.matroid();
            if (matroid != null && Arrays.stream(goods).anyMatch(matroid::mentions)) {
                limits.add("the " + matroid.kind() + " matroid");
            }
            if (problem.constraints().forbidden().stream()
                    .anyMatch(list -> Arrays.stream(goods).anyMatch(list::get))) {
                limits.add("the forbidden lists");
            }
            if (limits.isEmpty()) {
                limits.add("copiesPerAgent");
            }
            return limits;
        }
    }

    /** These distinct agents must hold more of a category than there is for them. */
    record Shortage(int category, int[] agents, long needed, long possible) implements Obstacle {
        public static Shortage count(Problem problem, int category, int[] agents, Clock clock) {
            Category counted = problem.categories().get(category);
            long supply = 0;
            for (int good : counted.goods()) {
                long room = 0;
                for (int k = 0; k < agents.length && room < problem.copies(good); k++) {
                    room += problem.cap(agents[k], good);
                }
                supply += Math.min(problem.copies(good), room);
            }
            clock.abortIfLate();
            return new Shortage(
                    category,
                    agents,
                    Arrays.stream(agents)
                            .mapToLong(agent -> counted.min()[agent])
                            .sum(),
                    agents.length == 1
                            ? Math.min(supply, Room.of(problem, agents[0], counted.goods(), clock))
                            : supply);
        }

        @Override
        public String explain(Problem problem) {
            String who = agents.length == problem.agentCount() && agents.length > 1
                    ? "The " + agents.length + " agents"
                    : Words.list(problem.agentNames().of(agents));
            return who + " must hold " + needed + " of "
                    + Words.quote(problem.categories().get(category).name()) + " to meet its min, but can get only "
                    + possible + ". Lower the min, add copies, or loosen the other limits.";
        }
    }

    /** More agents are required to hold a good than it has copies. */
    record Contest(int good, long needed, long possible) implements Obstacle {
        public static Contest count(Problem problem, int good) {
            return new Contest(good, claimants(problem, good).length, problem.supply(good));
        }

        @Override
        public String explain(Problem problem) {
            return Words.quote(problem.goodNames().get(good)) + " is required for "
                    + Words.list(problem.agentNames().of(claimants(problem, good))) + ", but "
                    + Words.count(possible, "copy")
                    + " can be given. Add copies, or shorten the required lists.";
        }

        private static int[] claimants(Problem problem, int good) {
            return IntStream.range(0, problem.agentCount())
                    .filter(agent -> problem.isRequired(agent, good))
                    .toArray();
        }
    }
}
