package dev.evenhand.internal.load;

import dev.evenhand.internal.problem.Category;
import dev.evenhand.internal.problem.Problem;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The lowest max under which one category's goods can all be placed, given who may and who must hold which. */
final class EvenLimit {
    private static final int UNSEEN = -1;

    private final Problem problem;
    private final int[] goods;
    private final int[] load;

    /** By position in the category and agent: the copies held that are free to move. */
    private final int[][] movable;

    private int limit;

    private EvenLimit(Problem problem, int[] goods, int atLeast) {
        this.problem = problem;
        this.goods = goods;
        load = new int[problem.agentCount()];
        movable = new int[goods.length][problem.agentCount()];
        limit = atLeast;
    }

    static int of(Problem problem, Category category) {
        long copies = Arrays.stream(category.goods())
                .mapToLong(good -> placeable(problem, good))
                .sum();
        int average = (int) ((copies + problem.agentCount() - 1) / problem.agentCount());
        int atLeast = Math.max(average, Arrays.stream(category.min()).max().orElse(0));
        return problem.isPersonal() ? new EvenLimit(problem, category.goods(), atLeast).placeAll() : atLeast;
    }

    private static long placeable(Problem problem, int good) {
        return Math.min(
                problem.copies(good),
                IntStream.range(0, problem.agentCount())
                        .mapToLong(agent -> problem.cap(agent, good))
                        .sum());
    }

    private int placeAll() {
        long[] left = new long[goods.length];
        for (int k = 0; k < goods.length; k++) {
            left[k] = placeable(problem, goods[k]);
            for (int agent = 0; agent < load.length; agent++) {
                if (problem.isRequired(agent, goods[k])) {
                    left[k]--;
                    limit = Math.max(limit, ++load[agent]);
                }
            }
        }
        for (int k = 0; k < goods.length; k++) {
            while (left[k] > 0) {
                if (place(k)) {
                    left[k]--;
                } else {
                    limit++;
                }
            }
        }
        return limit;
    }

    /** Places one more copy along an augmenting path, if the limit leaves one. */
    private boolean place(int start) {
        int[] takes = new int[load.length];
        Arrays.fill(takes, UNSEEN);
        Map<Integer, Integer> giver = new HashMap<>(Map.of(start, UNSEEN));
        ArrayDeque<Integer> full = new ArrayDeque<>();
        int end = offer(start, takes, full);
        while (end == UNSEEN && !full.isEmpty()) {
            int agent = full.remove();
            for (int k = 0; k < goods.length && end == UNSEEN; k++) {
                if (movable[k][agent] > 0 && giver.putIfAbsent(k, agent) == null) {
                    end = offer(k, takes, full);
                }
            }
        }
        if (end == UNSEEN) {
            return false;
        }
        load[end]++;
        for (int agent = end; agent != UNSEEN; ) {
            int k = takes[agent];
            movable[k][agent]++;
            agent = giver.getOrDefault(k, UNSEEN);
            if (agent != UNSEEN) {
                movable[k][agent]--;
            }
        }
        return true;
    }

    /** Returns an agent who can take this good and has room, and queues those who could but are full. */
    private int offer(int k, int[] takes, ArrayDeque<Integer> full) {
        for (int agent = 0; agent < load.length; agent++) {
            int held = movable[k][agent] + (problem.isRequired(agent, goods[k]) ? 1 : 0);
            if (takes[agent] == UNSEEN && held < problem.cap(agent, goods[k])) {
                takes[agent] = k;
                if (load[agent] < limit) {
                    return agent;
                }
                full.add(agent);
            }
        }
        return UNSEEN;
    }
}
