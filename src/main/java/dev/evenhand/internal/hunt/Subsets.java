package dev.evenhand.internal.hunt;

import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Entitlements;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Feature;
import dev.evenhand.internal.problem.limit.Limit;
import dev.evenhand.internal.problem.limit.Limits;
import dev.evenhand.internal.time.Clock;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The best split of a few goods, by a dynamic program over subsets. A set of goods is the bits of a number. */
final class Subsets {
    /** Past about this many steps for a share, the engine's searches are quicker. */
    private static final double MOST_STEPS = 3e6;

    private static final Set<Feature> ALIKE_FOR_ALL = EnumSet.of(
            Feature.CATEGORIES,
            Feature.MINIMUMS,
            Feature.BUDGETS,
            Feature.MATROID,
            Feature.ENTITLEMENTS,
            Feature.CHORES);
    private static final double NEVER = Double.NEGATIVE_INFINITY;

    /** What an agent makes of a bundle with this value. */
    @FunctionalInterface
    interface Merit {
        double of(int agent, double value);
    }

    private final int agents;
    private final boolean[] allowed;

    /** For the first so many agents, the best that they can make of each set. */
    private final double[][] best;

    private final double[][] merits;
    private final double[] sums;

    Subsets(Problem problem) {
        Limits limits = problem.limits();
        agents = problem.agentCount();
        allowed = new boolean[1 << problem.goodCount()];
        best = new double[agents][allowed.length];
        merits = new double[agents][allowed.length];
        sums = new double[allowed.length];
        Clock clock = Clock.unlimited();
        for (int set = 0; set < allowed.length; set++) {
            int held = set;
            allowed[set] = true;
            int[][] bundle = {goodsOf(set)};
            for (Limit limit : List.of(limits.categories(), limits.budgets(), limits.independence())) {
                limit.check(bundle, clock, breach -> allowed[held] = false);
            }
        }
    }

    static boolean suit(Problem problem) {
        return ALIKE_FOR_ALL.containsAll(problem.features())
                && !problem.isPersonal()
                && !problem.leftovers()
                && IntStream.range(0, problem.goodCount()).allMatch(good -> problem.copies(good) == 1)
                && Math.pow(2, problem.goodCount()) * problem.agentCount()
                                + Math.pow(3, problem.goodCount()) * Math.max(0, problem.agentCount() - 2)
                        <= MOST_STEPS;
    }

    private static int[] goodsOf(int set) {
        int[] goods = new int[Integer.bitCount(set)];
        for (int k = 0, left = set; left != 0; left &= left - 1) {
            goods[k++] = Integer.numberOfTrailingZeros(left);
        }
        return goods;
    }

    double share(Problem problem, int agent) {
        Entitlements weights = problem.entitlements();
        return weights.of(agent)
                * solve(
                        holder -> problem.row(agent),
                        (holder, value) -> value / weights.of(holder),
                        false,
                        weights.areEqual());
    }

    /** The allocation with the highest sum of merits, or the highest least merit. */
    Allocation optimum(Problem problem, Merit merit, boolean adds) {
        solve(problem::row, merit, adds, false);
        int[][] bundles = new int[agents][];
        int left = allowed.length - 1;
        for (int agent = agents - 1; agent > 0; agent--) {
            int own = left;
            while (own > 0 && combined(best[agent - 1][left ^ own], merits[agent][own], adds) != best[agent][left]) {
                own = (own - 1) & left;
            }
            bundles[agent] = goodsOf(own);
            left ^= own;
        }
        bundles[0] = goodsOf(left);
        return new Allocation(bundles);
    }

    private double solve(IntFunction<long[]> rows, Merit merit, boolean adds, boolean alike) {
        int all = allowed.length - 1;
        for (int agent = 0; agent < agents; agent++) {
            if (agent == 0 || !alike) {
                rate(agent, rows.apply(agent), merit);
            }
            double[] own = merits[alike ? 0 : agent];
            if (agent == 0) {
                System.arraycopy(own, 0, best[0], 0, own.length);
            }
            for (int set = agent == agents - 1 ? all : 0; agent > 0 && set <= all; set++) {
                // Among agents who are alike, this one may as well take the first good.
                best[agent][set] = bestSplit(set, alike ? set & -set : 0, best[agent - 1], own, adds);
            }
        }
        return best[agents - 1][all];
    }

    private void rate(int agent, long[] row, Merit merit) {
        for (int set = 0; set < allowed.length; set++) {
            sums[set] = set == 0 ? 0 : sums[set & (set - 1)] + (double) row[Integer.numberOfTrailingZeros(set)];
            merits[agent][set] = allowed[set] ? merit.of(agent, sums[set]) : NEVER;
        }
    }

    private static double bestSplit(int set, int taken, double[] earlier, double[] own, boolean adds) {
        int free = set ^ taken;
        double top = combined(earlier[free], own[taken], adds);
        for (int part = free; part > 0; part = (part - 1) & free) {
            double each = combined(earlier[free ^ part], own[part | taken], adds);
            if (each > top) {
                top = each;
            }
        }
        return top;
    }

    private static double combined(double one, double other, boolean adds) {
        return adds ? one + other : Math.min(one, other);
    }
}
