package dev.evenhand.internal.search.price;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import dev.evenhand.internal.division.Bundle;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Brings a budget into a {@link Greedy} bound, by Lagrange's method: each good pays a toll on its size, and the bundle
 * is credited with the toll on the room that it has left. Any toll is sound. Charges round down, and the credit up.
 */
final class SizeToll {
    /** With no more credit than this, and no higher charge, sums of weights do not overflow. */
    private static final double MOST_CREDIT = 0x1p48;

    private final List<Budget> budgets;
    private final int agent;
    private @Nullable Budget tolled;
    private double rate;

    SizeToll(Problem problem, int agent) {
        this.agent = agent;
        budgets = problem.structure().bindingBudgets();
    }

    boolean isOfUse() {
        return !budgets.isEmpty();
    }

    void lift() {
        tolled = null;
    }

    private long room(Budget budget, Bundle bundle) {
        long room = budget.most(agent);
        for (int k = 0; k < bundle.size(); k++) {
            room -= budget.size(bundle.get(k));
        }
        return room;
    }

    long credit(Bundle bundle) {
        return tolled == null ? 0 : Score.up(rate * room(tolled, bundle));
    }

    /**
     * Tolls the first budget that the wished goods would break, at the weight for its size of the first good that a
     * fractional knapsack has no room for. Tells whether it lowered the weights so.
     */
    boolean levy(Bundle bundle, IntArrayList wished, IntArrayList goods, long[] weights) {
        for (Budget budget : budgets) {
            long room = room(budget, bundle);
            if (budget.load(wished.toArray()) > room) {
                tolled = budget;
                rate = Math.min(criticalRate(budget, room, goods, weights), MOST_CREDIT / (1.0 + room));
                for (int k = 0; k < goods.size(); k++) {
                    if (k == 0 || goods.buffer[k] != goods.buffer[k - 1]) {
                        weights[goods.buffer[k]] -= Score.down(rate * Math.min(budget.size(goods.buffer[k]), room + 1));
                    }
                }
                return true;
            }
        }
        return false;
    }

    private static double criticalRate(Budget budget, long room, IntArrayList goods, long[] weights) {
        int[] sized = Arrays.stream(goods.toArray())
                .filter(good -> weights[good] > 0 && budget.size(good) > 0)
                .toArray();
        IntToDoubleFunction rateOf = good -> (double) weights[good] / budget.size(good);
        long left = room;
        for (int good : IndirectSort.mergesort(
                sized, (one, other) -> Double.compare(rateOf.applyAsDouble(other), rateOf.applyAsDouble(one)))) {
            left -= budget.size(good);
            if (left < 0) {
                return rateOf.applyAsDouble(good);
            }
        }
        return 0;
    }
}
