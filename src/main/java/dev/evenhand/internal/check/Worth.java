package dev.evenhand.internal.check;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.matroid.GoodsMatroid;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import java.util.Arrays;

/** What a bundle is worth to an agent: the value of its best part that they could hold. Not for several threads. */
public final class Worth {
    /** Crossing limits make this a packing problem, so a search may end with {@code lower < upper}. */
    public record Best(long lower, long upper, int[] goods) {}

    private static final int MOST_STEPS = 200_000;
    private static final int DEEPEST = 1_000;

    private final Problem problem;
    private final int[] held;
    private final IntArrayList chosen = new IntArrayList();
    private int[] bestGoods = {};
    private long bestValue;
    private int steps;

    public Worth(Problem problem) {
        this.problem = problem;
        held = new int[problem.categories().size()];
    }

    /** The goods of a sorted bundle that count for the agent, still sorted. */
    public int[] wanted(int agent, int[] bundle) {
        int[] wanted = new int[bundle.length];
        int size = 0;
        for (int good : bundle) {
            if (problem.value(agent, good) > 0 && !problem.isForbidden(agent, good)) {
                wanted[size++] = good;
            }
        }
        return size == wanted.length ? wanted : Arrays.copyOf(wanted, size);
    }

    /**
     * Whether the agent could hold all these wanted goods.
     *
     * @param lawful whether they come from a bundle that is known to obey the limits that all agents share
     */
    public boolean countsInFull(int agent, int[] wanted, boolean lawful) {
        if (!problem.isPersonal()) {
            return true;
        }
        int taken = 0;
        while (taken < wanted.length && take(agent, wanted[taken], lawful)) {
            taken++;
        }
        dropDownTo(0);
        return taken == wanted.length;
    }

    public Best best(int agent, int[] wanted, boolean lawful) {
        int[] order = Order.descending(problem.row(agent), wanted);
        bestValue = 0;
        for (int good : order) {
            bestValue += take(agent, good, lawful) ? problem.value(agent, good) : 0;
        }
        bestGoods = chosen.toArray();
        dropDownTo(0);
        if (problem.structure().isMatroid() || bestGoods.length == order.length) {
            return new Best(bestValue, bestValue, bestGoods);
        }
        long total = problem.value(agent, wanted);
        steps = order.length > DEEPEST ? MOST_STEPS : 0;
        search(agent, order, 0, 0, total, lawful);
        return new Best(bestValue, steps >= MOST_STEPS ? total : bestValue, bestGoods);
    }

    private void search(int agent, int[] order, int next, long value, long rest, boolean lawful) {
        if (value > bestValue) {
            bestValue = value;
            bestGoods = chosen.toArray();
        }
        long left = rest;
        for (int k = next; k < order.length && value + left > bestValue && steps++ < MOST_STEPS; k++) {
            long gain = problem.value(agent, order[k]);
            left -= gain;
            if ((k == next || order[k] != order[k - 1]) && take(agent, order[k], lawful)) {
                search(agent, order, k + 1, value + gain, left, lawful);
                dropDownTo(chosen.size() - 1);
            }
        }
    }

    private boolean take(int agent, int good, boolean lawful) {
        for (int category : problem.categoriesOf(good)) {
            if (held[category] >= problem.categories().get(category).max()[agent]) {
                return false;
            }
        }
        chosen.add(good);
        if (!lawful && !obeysSharedLimits(good)) {
            chosen.elementsCount--;
            return false;
        }
        for (int category : problem.categoriesOf(good)) {
            held[category]++;
        }
        return true;
    }

    private boolean obeysSharedLimits(int added) {
        int[] goods = chosen.toArray();
        GoodsMatroid matroid = problem.matroid();
        return Arrays.stream(goods).filter(good -> good == added).count()
                        <= problem.constraints().copiesPerAgent()[added]
                && (matroid == null || matroid.isIndependent(goods));
    }

    private void dropDownTo(int size) {
        while (chosen.size() > size) {
            for (int category : problem.categoriesOf(chosen.removeLast())) {
                held[category]--;
            }
        }
    }
}
