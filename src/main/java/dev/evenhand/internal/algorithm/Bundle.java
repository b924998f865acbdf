package dev.evenhand.internal.algorithm;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.matroid.GoodsMatroid;
import dev.evenhand.internal.matroid.IndependentSet;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One agent's bundle while it changes. It always obeys the agent's upper limits. */
public final class Bundle {
    private static final int[] NONE = {};

    private final Problem problem;
    private final int agent;
    private final int[] held;
    private final int[] inCategory;
    private final int[] min;
    private final int[] max;
    private final @Nullable IndependentSet independent;
    private final IntArrayList goods = new IntArrayList();
    private long value;
    private int lacking;

    public Bundle(Problem problem, int agent, Clock clock) {
        this.problem = problem;
        this.agent = agent;
        held = new int[problem.goodCount()];
        inCategory = new int[problem.categories().size()];
        min = new int[inCategory.length];
        max = new int[inCategory.length];
        for (int c = 0; c < min.length; c++) {
            min[c] = problem.categories().get(c).min()[agent];
            max[c] = problem.categories().get(c).max()[agent];
            lacking += min[c] > 0 ? 1 : 0;
        }
        GoodsMatroid matroid = problem.matroid();
        independent = matroid == null ? null : matroid.emptySet(clock);
    }

    public int count(int good) {
        return held[good];
    }

    public int size() {
        return goods.size();
    }

    public int get(int position) {
        return goods.get(position);
    }

    public int[] toArray() {
        return goods.toArray();
    }

    public long value() {
        return value;
    }

    public boolean meetsMins() {
        return lacking == 0;
    }

    public boolean lacks(int category) {
        return inCategory[category] < min[category];
    }

    public boolean canAdd(int good) {
        if (held[good] >= problem.cap(agent, good)) {
            return false;
        }
        for (int category : problem.categoriesOf(good)) {
            if (inCategory[category] >= max[category]) {
                return false;
            }
        }
        return independent == null || !problem.isInMatroid(good) || independent.canAdd(good);
    }

    /** Whether a held good is needed by no min and no required list. */
    public boolean canDrop(int good) {
        return keepsLowerLimits(good, NONE);
    }

    /** Whether a held good can make way for another, with no limit newly broken. */
    public boolean canSwap(int out, int in) {
        if (out == in || !countsAllowSwap(out, in)) {
            return false;
        }
        if (independent == null || !problem.isInMatroid(in) || independent.canAdd(in)) {
            return true;
        }
        return has(independent.circuit(in), out);
    }

    /** The held goods that can make way for this one. */
    public int[] swappableFor(int in) {
        if (held[in] >= problem.cap(agent, in)) {
            return NONE;
        }
        int[] candidates = independent == null || !problem.isInMatroid(in) || independent.canAdd(in)
                ? goods.toArray()
                : independent.circuit(in);
        int size = 0;
        for (int out : candidates) {
            if (out != in && countsAllowSwap(out, in)) {
                candidates[size++] = out;
            }
        }
        return Arrays.copyOf(candidates, size);
    }

    private boolean countsAllowSwap(int out, int in) {
        int[] entered = problem.categoriesOf(in);
        for (int category : entered) {
            if (inCategory[category] >= max[category] && !has(problem.categoriesOf(out), category)) {
                return false;
            }
        }
        return held[in] < problem.cap(agent, in) && keepsLowerLimits(out, entered);
    }

    private boolean keepsLowerLimits(int out, int[] entered) {
        for (int category : problem.categoriesOf(out)) {
            if (inCategory[category] <= min[category] && !has(entered, category)) {
                return false;
            }
        }
        return held[out] > 1 || !problem.isRequired(agent, out);
    }

    private static boolean has(int[] items, int item) {
        for (int each : items) {
            if (each == item) {
                return true;
            }
        }
        return false;
    }

    public void add(int good) {
        held[good]++;
        goods.add(good);
        value += problem.value(agent, good);
        for (int category : problem.categoriesOf(good)) {
            lacking -= ++inCategory[category] == min[category] ? 1 : 0;
        }
        if (independent != null && problem.isInMatroid(good)) {
            independent.add(good);
        }
    }

    /** The last good takes the place of the removed one. */
    public void remove(int good) {
        held[good]--;
        goods.buffer[goods.lastIndexOf(good)] = goods.buffer[--goods.elementsCount];
        value -= problem.value(agent, good);
        for (int category : problem.categoriesOf(good)) {
            lacking += inCategory[category]-- == min[category] ? 1 : 0;
        }
        if (independent != null && problem.isInMatroid(good)) {
            independent.remove(good);
        }
    }

    public void shrinkTo(int size) {
        while (goods.size() > size) {
            remove(goods.get(goods.size() - 1));
        }
    }
}
