package dev.evenhand.internal.check.kernel;

import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.matroid.GoodsMatroid;
import dev.evenhand.model.Verdict;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tries the allocations of a case, one agent's bundle after another, and judges each by the definitions. It passes over
 * only what breaks a limit, what leaves too little for the goal, and mirror images.
 */
final class Exhaustion {
    /** The search recurses once for each agent and each spare copy. */
    private static final long DEEPEST = 1_000;

    private static final long MOST_VALUES = 1_000_000;
    private static final int STEPS_TO_JUDGE_A_VALUE = 10;

    private final Problem problem;
    private final Measures measures;
    private final Goal goal;
    private final Case present;
    private final Effort effort;
    private final int[][] held;
    /** An agent's value once their bundle is made, and until then the most that it can be. */
    private final long[] values;

    private final Outlook[] outlooks;

    /**
     * What is known of an agent's turn before the search.
     *
     * @param goods those of which they may take more, from the one that matters most
     * @param laterNeed what the later agents lack of their floors, together; with chores, minus what they can still bear
     * @param laterUse the most that a copy of each good does for that
     * @param laterRoom how many more copies of each good they may take
     * @param isLikeLater whether all of them could trade places with this agent
     */
    private record Outlook(int[] goods, long laterNeed, long[] laterUse, long[] laterRoom, boolean isLikeLater) {}

    Exhaustion(Problem problem, Measures measures, Goal goal, Case present, Effort effort) {
        effort.needRoom(problem.size(), MOST_VALUES);
        this.problem = problem;
        this.measures = measures;
        this.goal = goal;
        this.present = present;
        this.effort = effort;
        held = Arrays.stream(present.least).map(int[]::clone).toArray(int[][]::new);
        values = new long[held.length];
        outlooks = new Outlook[held.length];
        long need = 0;
        long[] use = new long[problem.goodCount()];
        long[] room = new long[problem.goodCount()];
        boolean isLikeLater = true;
        for (int agent = held.length - 1; agent >= 0; agent--) {
            int[] least = present.least[agent];
            int[] most = present.most[agent];
            int[] open = IntStream.range(0, use.length)
                    .filter(good -> least[good] < most[good])
                    .toArray();
            isLikeLater &= present.areAlikeAgents(agent, held.length - 1);
            outlooks[agent] =
                    new Outlook(Order.bySize(problem.row(agent), open), need, use.clone(), room.clone(), isLikeLater);
            long holding = valueOf(agent, least);
            values[agent] = Math.max(holding, valueOf(agent, most));
            long lack = Math.min(values[agent], Math.max(present.floor[agent], Math.min(holding, valueOf(agent, most))))
                    - holding;
            need += lack;
            for (int good : open) {
                long does = Math.min(Math.max(0, lack), problem.value(agent, good));
                use[good] = room[good] == 0 ? does : Math.max(use[good], does);
                room[good] += most[good] - least[good];
            }
        }
    }

    private long valueOf(int agent, int[] copies) {
        return IntStream.range(0, copies.length)
                .mapToLong(good -> problem.value(agent, good) * copies[good])
                .sum();
    }

    boolean reachesGoal() {
        long[] left = IntStream.range(0, problem.goodCount())
                .mapToLong(present::spare)
                .toArray();
        if (IntStream.range(0, held.length).anyMatch(this::hasNoBundle)
                || !goal.isReachedBy(values, problem.entitlements())) {
            return false;
        }
        long takeable = IntStream.range(0, left.length)
                .mapToLong(good ->
                        Math.min(left[good], outlooks[0].laterRoom[good] + present.most[0][good] - held[0][good]))
                .sum();
        effort.needRoom(held.length + takeable, DEEPEST);
        return continueWith(0, left);
    }

    private boolean hasNoBundle(int agent) {
        return values[agent] < present.floor[agent]
                || IntStream.range(0, problem.goodCount())
                        .anyMatch(good -> present.least[agent][good] > present.most[agent][good]);
    }

    private boolean continueWith(int agent, long[] left) {
        effort.spend(left.length
                + held.length * (1L + goal.levels().size())
                + goal.target().least().bitLength());
        if (!goal.isReachedBy(values, problem.entitlements())) {
            return false;
        }
        return agent < held.length ? new Turn(agent, left.clone()).run() : isSolution();
    }

    private boolean isSolution() {
        effort.spend(STEPS_TO_JUDGE_A_VALUE * problem.size());
        Allocation allocation =
                new Allocation(Arrays.stream(held).map(Case::bundleOf).toArray(int[][]::new));
        Verdict verdict = goal.demands().areMetBy(Judgement.of(problem, allocation, effort.clock()));
        if (verdict == Verdict.UNKNOWN) {
            throw new Effort.Spent(Effort.LATE);
        }
        return verdict == Verdict.YES;
    }

    /** One agent's choices among the copies that are left. */
    private final class Turn {
        private final int agent;
        private final long[] left;
        private final Outlook outlook;
        private final long[] counts = new long[measures.list().size()];
        /** What the goods from each place on can add to the agent's value. */
        private final long[] ahead;

        Turn(int agent, long[] left) {
            this.agent = agent;
            this.left = left;
            outlook = outlooks[agent];
            IntStream.range(0, left.length).forEach(good -> count(good, held[agent][good]));
            ahead = new long[outlook.goods.length + 1];
            for (int place = outlook.goods.length - 1; place >= 0; place--) {
                int good = outlook.goods[place];
                ahead[place] = ahead[place + 1]
                        + Math.max(0, problem.value(agent, good))
                                * Math.min(left[good], present.most[agent][good] - held[agent][good]);
            }
        }

        boolean run() {
            long highest = values[agent];
            // At best the later agents get every good that is left, and only the chores that this one cannot take.
            long forLater = IntStream.range(0, left.length)
                            .mapToLong(good -> outlook.laterUse[good] * left[good])
                            .sum()
                    - Arrays.stream(outlook.goods)
                            .mapToLong(good -> Math.min(0, outlook.laterUse[good]) * left[good])
                            .sum();
            boolean found = extend(0, valueOf(agent, held[agent]), forLater, outlook.isLikeLater);
            values[agent] = highest;
            return found;
        }

        /** Among agents who are alike, the first good that any of them takes may as well go to this one, who "leads". */
        private boolean extend(int next, long value, long usable, boolean leads) {
            long forLater = usable;
            for (int place = next; ; place++) {
                effort.spend(1);
                if (value + ahead[place] < present.floor[agent] || forLater < outlook.laterNeed) {
                    return false;
                }
                if (place == outlook.goods.length) {
                    values[agent] = value;
                    return value <= present.cap[agent] && continueWith(agent + 1, left);
                }
                int good = outlook.goods[place];
                long afterTaking = forLater - Math.max(0, outlook.laterUse[good]);
                if (left[good] > 0
                        && held[agent][good] < present.most[agent][good]
                        && afterTaking >= outlook.laterNeed
                        && value + ahead[place] + Math.min(0, problem.value(agent, good)) >= present.floor[agent]) {
                    move(good, 1);
                    boolean found = isWithinUpperLimits(good)
                            && extend(place, value + problem.value(agent, good), afterTaking, false);
                    move(good, -1);
                    if (found) {
                        return true;
                    }
                }
                if (!problem.leftovers() && left[good] > (leads ? 0 : outlook.laterRoom[good])) {
                    return false;
                }
                if (leads) {
                    forLater -= outlook.laterUse[good] * left[good];
                    left[good] = 0;
                }
                forLater += Math.min(0, outlook.laterUse[good]) * left[good];
            }
        }

        private void move(int good, int copies) {
            held[agent][good] += copies;
            left[good] -= copies;
            count(good, copies);
        }

        private void count(int good, int copies) {
            for (int measure : measures.byGood()[good]) {
                counts[measure] += copies * measures.list().get(measure).size(good);
            }
        }

        private boolean isWithinUpperLimits(int added) {
            for (int measure : measures.byGood()[added]) {
                if (counts[measure] > measures.list().get(measure).most(agent)) {
                    return false;
                }
            }
            GoodsMatroid matroid = problem.matroid();
            if (matroid == null || !matroid.mentions(added)) {
                return true;
            }
            effort.spend(left.length + 4L * matroid.stepsPerTest());
            return matroid.isIndependent(Case.bundleOf(held[agent]), effort.clock());
        }
    }
}
