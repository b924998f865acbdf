package dev.evenhand.internal.search.price;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Budget;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.problem.matroid.GoodsMatroid;
import dev.evenhand.internal.problem.matroid.IndependentSet;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the weight that a bundle can still gain. It heeds only upper limits that form a matroid, under which the greedy
 * choice is the best, and the minimums of some disjoint categories.
 */
final class Greedy {

    private static final int STEPS_PER_MATROID_TEST = 4;

    /** The goods taken by the last {@link #gain}, as far as they guide the choice of a slope. */
    final IntArrayList taken = new IntArrayList();

    final int stepsPerTest;
    long tests;

    private final Problem problem;
    private final int[] room;
    private final int[] need;
    private final int[] needLeft;
    private final @Nullable IndependentSet independent;
    private final int smallestSize;
    private final int largestSize;
    private int size;

    Greedy(Problem problem, int agent, Clock clock) {
        this.problem = problem;
        List<Category> categories = problem.categories();
        room = new int[categories.size()];
        Arrays.setAll(
                room, c -> problem.structure().isNested(c) ? categories.get(c).max()[agent] : Category.UNLIMITED);
        GoodsMatroid matroid = problem.matroid();
        independent = matroid != null && problem.structure().nestsWithMatroid() ? matroid.emptySet(clock) : null;
        stepsPerTest = matroid == null ? 1 : STEPS_PER_MATROID_TEST;
        need = disjointMinimums(problem, agent);
        needLeft = new int[need.length];
        smallestSize = categories.stream()
                .mapToInt(category -> category.min()[agent])
                .max()
                .orElse(0);
        for (int good = 0; good < problem.goodCount(); good++) {
            for (int copy = 0; copy < problem.cap(agent, good) && fits(good); copy++) {
                take(good);
            }
        }
        largestSize = Math.min(size, mostWithinBudgets(problem, agent));
        putBack();
    }

    /** The smallest goods go furthest. */
    private static int mostWithinBudgets(Problem problem, int agent) {
        long most = Integer.MAX_VALUE;
        for (Budget budget : problem.structure().bindingBudgets()) {
            long room = budget.most(agent);
            long count = 0;
            for (int good : Order.descending(
                    Arrays.stream(budget.sizes()).map(each -> -each).toArray())) {
                long copies = budget.size(good) == 0
                        ? problem.cap(agent, good)
                        : Math.min(problem.cap(agent, good), room / budget.size(good));
                room -= copies * budget.size(good);
                count += copies;
            }
            most = Math.min(most, count);
        }
        return (int) most;
    }

    /** Those on all goods are left to the size. It is empty if there are none. */
    private static int[] disjointMinimums(Problem problem, int agent) {
        int[] need = new int[problem.categories().size()];
        BitSet covered = new BitSet();
        for (int c = 0; c < need.length; c++) {
            Category category = problem.categories().get(c);
            if (category.min()[agent] > 0
                    && category.goods().length < problem.goodCount()
                    && Arrays.stream(category.goods()).noneMatch(covered::get)) {
                need[c] = category.min()[agent];
                Arrays.stream(category.goods()).forEach(covered::set);
            }
        }
        if (covered.isEmpty()) {
            return new int[0];
        }
        // The others must never be found wanting, however goods come and go.
        Arrays.setAll(need, c -> need[c] == 0 ? Integer.MIN_VALUE / 2 : need[c]);
        return need;
    }

    int largestSize() {
        return largestSize;
    }

    /** The bundle has gained a good, within its limits. */
    void add(int good) {
        count(good, 1);
        countNeed(good, 1);
    }

    void remove(int good) {
        count(good, -1);
        countNeed(good, -1);
    }

    private void countNeed(int good, int change) {
        for (int k = 0; need.length > 0 && k < problem.categoriesOf(good).length; k++) {
            need[problem.categoriesOf(good)[k]] -= change;
        }
    }

    private void count(int good, int change) {
        size += change;
        for (int category : problem.categoriesOf(good)) {
            room[category] -= change;
        }
        if (independent != null && problem.isInMatroid(good)) {
            if (change > 0) {
                independent.add(good);
            } else {
                independent.remove(good);
            }
        }
    }

    private boolean fits(int good) {
        for (int category : problem.categoriesOf(good)) {
            if (room[category] <= 0) {
                return false;
            }
        }
        return independent == null || !problem.isInMatroid(good) || independent.canAdd(good);
    }

    private void take(int good) {
        count(good, 1);
        taken.add(good);
    }

    private void putBack() {
        for (int k = taken.size() - 1; k >= 0; k--) {
            count(taken.buffer[k], -1);
        }
    }

    /**
     * The most that some of these goods, which go from the heaviest, add to the bundle's weight; or {@link
     * Score#IMPOSSIBLE} if they cannot bring it up to its minimums.
     */
    long gain(IntArrayList goods, int from, long[] weights, boolean atLeastOne) {
        int mustReach = Math.max(smallestSize, atLeastOne ? size + 1 : 0);
        long gain = 0;
        long lossBySize = 0;
        taken.elementsCount = 0;
        int k = from;
        for (; k < goods.size() && size < largestSize; k++) {
            int good = goods.buffer[k];
            long weight = weights[good];
            if (weight <= 0 && size >= mustReach) {
                break;
            }
            if (fits(good)) {
                gain += Math.max(0, weight);
                lossBySize += Math.min(0, weight);
                take(good);
            }
        }
        tests += k - from + 2L * taken.size();
        boolean isShort = size < mustReach;
        putBack();
        return isShort ? Score.IMPOSSIBLE : gain + Math.min(lossBySize, lossByNeeds(goods, from, weights));
    }

    /** Each category that is short takes its heaviest goods, whatever the upper limits say. */
    private long lossByNeeds(IntArrayList goods, int from, long[] weights) {
        int lacking = 0;
        for (int c = 0; c < need.length; c++) {
            needLeft[c] = need[c];
            lacking += Math.max(0, need[c]);
        }
        long loss = 0;
        for (int k = from; k < goods.size() && lacking > 0; k++, tests++) {
            for (int category : problem.categoriesOf(goods.buffer[k])) {
                if (needLeft[category]-- > 0) {
                    lacking--;
                    loss += Math.min(0, weights[goods.buffer[k]]);
                }
            }
        }
        return lacking > 0 ? Score.IMPOSSIBLE : loss;
    }
}
