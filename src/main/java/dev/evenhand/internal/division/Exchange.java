package dev.evenhand.internal.division;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Shortest augmenting paths among bundles, as in Edmonds' matroid partition. Where each agent's limits form a matroid
 * and nothing is pinned or has a min, a copy is placed whenever that is possible. Elsewhere every path is tried out,
 * and undone if it breaks a limit.
 */
public final class Exchange {
    private final Division division;
    private final Problem problem;
    private final Clock clock;
    private final IntIntHashMap[] pinned;
    private final int[] seenAt;
    private final int[] cameFrom;
    private final int[] holder;
    private final IntArrayList reached = new IntArrayList();
    private int visit;

    public Exchange(Division division, Clock clock) {
        this.division = division;
        this.clock = clock;
        problem = division.problem();
        pinned = Stream.generate(IntIntHashMap::new).limit(problem.agentCount()).toArray(IntIntHashMap[]::new);
        seenAt = new int[problem.goodCount()];
        cameFrom = new int[seenAt.length];
        holder = new int[seenAt.length];
    }

    /** From now on no path takes this copy from the agent. */
    public void pin(int agent, int good) {
        pinned[agent].addTo(good, 1);
    }

    public void unpin(int agent, int good) {
        pinned[agent].addTo(good, -1);
    }

    public boolean isLoose(int agent, int good) {
        return division.bundle(agent).count(good) > pinned[agent].get(good);
    }

    /** The goods that the last failed {@link #place} reached. Every bundle holds all that it can of them. */
    public int[] reached() {
        return Arrays.stream(reached.toArray()).sorted().toArray();
    }

    /** Places one unplaced copy, trying the agents in this order. */
    public boolean place(int start, int[] agents) {
        visit++;
        reached.elementsCount = 0;
        reach(start, -1, -1);
        if (endsPath(start, agents)) {
            return true;
        }
        for (int next = 0; next < reached.size(); next++) {
            int good = reached.get(next);
            for (int agent : agents) {
                if (!clock.spend(4L + division.bundle(agent).size())) {
                    return false;
                }
                for (int out : division.bundle(agent).swappableFor(good)) {
                    if (seenAt[out] != visit && isLoose(agent, out) && clock.isLeft()) {
                        reach(out, good, agent);
                        if (endsPath(out, agents)) {
                            return true;
                        }
                    }
                }
            }
        }
        return false;
    }

    private void reach(int good, int from, int agent) {
        seenAt[good] = visit;
        cameFrom[good] = from;
        holder[good] = agent;
        reached.add(good);
    }

    private boolean endsPath(int last, int[] agents) {
        for (int taker : agents) {
            clock.spend(2);
            if (division.bundle(taker).canAdd(last) && shift(last, taker)) {
                return true;
            }
        }
        return false;
    }

    private boolean shift(int last, int taker) {
        int mark = division.mark();
        IntArrayList satisfied = new IntArrayList();
        for (int good = last; holder[good] >= 0; good = cameFrom[good]) {
            if (division.bundle(holder[good]).meetsMins()) {
                satisfied.add(holder[good]);
            }
        }
        for (int good = last; holder[good] >= 0; good = cameFrom[good]) {
            division.takeBack(holder[good], good);
        }
        boolean lawful = division.tryGive(taker, last);
        for (int good = last; lawful && holder[good] >= 0; good = cameFrom[good]) {
            lawful = division.tryGive(holder[good], cameFrom[good]);
        }
        for (int k = 0; lawful && k < satisfied.size(); k++) {
            lawful = division.bundle(satisfied.get(k)).meetsMins();
        }
        if (!lawful) {
            division.undoTo(mark);
        }
        return lawful;
    }

    /** Brings an agent up to every min. */
    public boolean fillMins(int agent) {
        Bundle bundle = division.bundle(agent);
        while (!bundle.meetsMins()) {
            if (!fetch(agent, bundle.lacking())) {
                return false;
            }
        }
        return true;
    }

    /** Takes one of these goods from the pool or from a holder, who may in turn replace it. */
    private boolean fetch(int agent, int[] goods) {
        visit++;
        reached.elementsCount = 0;

        if (!clock.spend(goods.length / 4)) {
            return false;
        }
        for (int good : goods) {
            if (division.bundle(agent).canAdd(good)) {
                reach(good, -1, agent);
                if (division.tryGive(agent, good)) {
                    return true;
                }
            }
        }
        for (int next = 0; next < reached.size(); next++) {
            int good = reached.get(next);
            for (int giver = 0; giver < pinned.length && clock.spend(1); giver++) {
                if (!isLoose(giver, good)) {
                    continue;
                }
                if (division.bundle(giver).canDrop(good) && pull(good, giver)) {
                    return true;
                }
                clock.spend(goods.length);
                for (int other : goods) {
                    if (seenAt[other] != visit && division.bundle(giver).canSwap(good, other)) {
                        reach(other, good, giver);
                        if (division.unplaced(other) > 0 && pull(other, -1)) {
                            return true;
                        }
                    }
                }
            }
        }
        return false;
    }

    private boolean pull(int last, int giver) {
        int mark = division.mark();
        if (giver >= 0) {
            division.takeBack(giver, last);
        }
        for (int good = last; good >= 0; good = cameFrom[good]) {
            int out = cameFrom[good];
            Bundle bundle = division.bundle(holder[good]);
            if (out < 0 ? !bundle.canAdd(good) : !isLoose(holder[good], out) || !bundle.canSwap(out, good)) {
                division.undoTo(mark);
                return false;
            }
            if (out >= 0) {
                division.takeBack(holder[good], out);
            }
            if (!division.tryGive(holder[good], good)) {
                division.undoTo(mark);
                return false;
            }
        }
        return true;
    }
}
