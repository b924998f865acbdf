package dev.evenhand.internal.fairness;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Budget;
import dev.evenhand.internal.problem.matroid.GoodsMatroid;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.List;

/** Part of another's bundle that an agent tries on for size, within their own upper limits. */
final class Holding {
    private final Problem problem;
    private final Clock clock;
    private final int[] held;
    private final IntArrayList goods = new IntArrayList();
    private final IntIntHashMap copies = new IntIntHashMap();
    private final List<Budget> budgets;
    private final long[] loads;
    private int agent;
    private boolean lawful;

    Holding(Problem problem, Clock clock) {
        this.problem = problem;
        this.clock = clock;
        held = new int[problem.categories().size()];
        budgets = problem.structure().bindingBudgets();
        loads = new long[budgets.size()];
    }

    /**
     * Starts again with nothing.
     *
     * @param fromLawfulBundle whether the goods to come are known to obey the limits that all agents share
     */
    void clear(int holder, boolean fromLawfulBundle) {
        dropDownTo(0);
        agent = holder;
        lawful = fromLawfulBundle;
    }

    int[] categoriesOf(int good) {
        return problem.categoriesOf(good);
    }

    int max(int category) {
        return problem.categories().get(category).max()[agent];
    }

    boolean isLawful() {
        return lawful;
    }

    /** Whether only categories can keep a good out. */
    boolean onlyCounts() {
        return lawful && budgets.isEmpty();
    }

    List<Budget> budgets() {
        return budgets;
    }

    long most(Budget budget) {
        return budget.most(agent);
    }

    /** Whether the good does not even fit alone. */
    boolean isShutOut(int good) {
        return Arrays.stream(categoriesOf(good)).anyMatch(category -> max(category) == 0)
                || budgets.stream().anyMatch(budget -> budget.size(good) > most(budget));
    }

    boolean isFull(int category) {
        return held[category] >= max(category);
    }

    int size() {
        return goods.size();
    }

    int[] goods() {
        return goods.toArray();
    }

    /** Takes the good if the limits allow it. */
    boolean take(int good) {
        for (int category : categoriesOf(good)) {
            if (isFull(category)) {
                return false;
            }
        }
        for (int b = 0; b < loads.length; b++) {
            if (loads[b] + budgets.get(b).size(good) > most(budgets.get(b))) {
                return false;
            }
        }
        if (!lawful && !obeysSharedLimitsWith(good)) {
            return false;
        }
        goods.add(good);
        count(good, 1);
        return true;
    }

    private boolean obeysSharedLimitsWith(int good) {
        GoodsMatroid matroid = problem.matroid();
        if (copies.get(good) >= problem.limits().supply().copiesPerAgent()[good]) {
            return false;
        }
        if (matroid == null || !matroid.mentions(good)) {
            return true;
        }
        clock.abortIfLate();
        int[] larger = Arrays.copyOf(goods.buffer, goods.size() + 1);
        larger[goods.size()] = good;
        return matroid.isIndependent(larger, clock);
    }

    void dropDownTo(int size) {
        while (goods.size() > size) {
            count(goods.removeLast(), -1);
        }
    }

    private void count(int good, int change) {
        for (int category : categoriesOf(good)) {
            held[category] += change;
        }
        for (int b = 0; b < loads.length; b++) {
            loads[b] += change * budgets.get(b).size(good);
        }
        if (!lawful) {
            copies.addTo(good, change);
        }
    }
}
