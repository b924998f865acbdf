package dev.evenhand.internal.division;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Limit;
import dev.evenhand.internal.problem.limit.Tally;
import dev.evenhand.internal.time.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One agent's bundle while it changes. It always obeys the agent's upper limits, which it knows by their tallies. */
public final class Bundle {
    private static final int[] NONE = {};

    private final Problem problem;
    private final int agent;
    private final long[] row;
    private final int[] held;
    private final Tally[] tallies;
    private final IntArrayList goods = new IntArrayList();
    private long value;

    public Bundle(Problem problem, int agent, Clock clock) {
        this.problem = problem;
        this.agent = agent;
        row = problem.row(agent);
        held = new int[problem.goodCount()];
        List<Tally> needed = new ArrayList<>();
        for (Limit limit : problem.limits().all()) {
            limit.tally(agent, clock).ifPresent(needed::add);
        }
        tallies = needed.toArray(Tally[]::new);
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

    /** Whether it meets every lower limit but the required list. */
    public boolean meetsMins() {
        for (Tally tally : tallies) {
            if (!tally.meetsMins()) {
                return false;
            }
        }
        return true;
    }

    /** The goods of a lower limit that it does not meet. */
    public int[] lacking() {
        for (Tally tally : tallies) {
            if (!tally.meetsMins()) {
                return tally.lacking();
            }
        }
        return NONE;
    }

    public boolean canAdd(int good) {
        if (held[good] >= problem.cap(agent, good)) {
            return false;
        }
        for (Tally tally : tallies) {
            if (!tally.canAdd(good)) {
                return false;
            }
        }
        return true;
    }

    /** Whether a held good is needed by no min and no required list. */
    public boolean canDrop(int good) {
        for (Tally tally : tallies) {
            if (!tally.canDrop(good)) {
                return false;
            }
        }
        return !isLastRequired(good);
    }

    /** Whether a held good can make way for another, with no limit newly broken. */
    public boolean canSwap(int out, int in) {
        return held[in] < problem.cap(agent, in) && canSwap(out, in, null);
    }

    private boolean canSwap(int out, int in, @Nullable Tally settled) {
        if (out == in || isLastRequired(out)) {
            return false;
        }
        for (Tally tally : tallies) {
            if (!tally.equals(settled) && !tally.canSwap(out, in)) {
                return false;
            }
        }
        return true;
    }

    /** The held goods that can make way for this one. */
    public int[] swappableFor(int in) {
        if (held[in] >= problem.cap(agent, in)) {
            return NONE;
        }
        for (Tally tally : tallies) {
            Optional<int[]> listed = tally.swappableFor(in);
            if (listed.isPresent()) {
                return keepSwappable(listed.get(), in, tally);
            }
        }
        return keepSwappable(goods.toArray(), in, null);
    }

    private int[] keepSwappable(int[] candidates, int in, @Nullable Tally settled) {
        int count = 0;
        for (int out : candidates) {
            if (canSwap(out, in, settled)) {
                candidates[count++] = out;
            }
        }
        return Arrays.copyOf(candidates, count);
    }

    private boolean isLastRequired(int good) {
        return problem.isPersonal() && held[good] == 1 && problem.isRequired(agent, good);
    }

    public void add(int good) {
        held[good]++;
        goods.add(good);
        value += row[good];
        for (Tally tally : tallies) {
            tally.add(good);
        }
    }

    /** The last good takes the place of the removed one. */
    public void remove(int good) {
        held[good]--;
        goods.buffer[goods.lastIndexOf(good)] = goods.buffer[--goods.elementsCount];
        value -= row[good];
        for (Tally tally : tallies) {
            tally.remove(good);
        }
    }

    public void shrinkTo(int size) {
        while (goods.size() > size) {
            remove(goods.get(goods.size() - 1));
        }
    }
}
