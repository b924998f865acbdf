package dev.evenhand.internal.search.sat;

import com.carrotsearch.hppc.IntArrayList;
import com.google.ortools.sat.CpModel;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.matroid.GoodsMatroid;
import dev.evenhand.internal.problem.matroid.IndependentSet;
import dev.evenhand.internal.problem.matroid.OracleMatroid;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;

/** Keeps bundles independent by rank cuts as they are needed, under a matroid that has no compact rows. */
final class RankCuts {
    private final AllocationModel base;
    private final CpModel model;
    private final GoodsMatroid matroid;
    private final int[] mentioned;
    private final Set<IntArrayList> flats = new HashSet<>();

    RankCuts(AllocationModel base, GoodsMatroid matroid) {
        this.base = base;
        this.matroid = matroid;
        model = base.model;
        mentioned =
                matroid.mentioned(IntStream.range(0, base.problem.goodCount()).toArray());
    }

    private void limit(int[] goods, int rank) {
        if (flats.add(IntArrayList.from(goods))) {
            for (int agent = 0; agent < base.holds.length; agent++) {
                model.addLessOrEqual(base.count(agent, goods), rank);
            }
        }
    }

    /** Cuts off every circuit met in the bundles, for all agents, by the rank of its closure. True if there was one. */
    boolean cutOff(Allocation allocation) {
        boolean dependent = false;
        for (int agent = 0; agent < allocation.size(); agent++) {
            IndependentSet held = matroid.emptySet(base.clock);
            for (int good : matroid.mentioned(allocation.bundle(agent))) {
                if (held.canAdd(good)) {
                    held.add(good);
                } else {
                    dependent = true;
                    cutOffClosure(held.circuit(good), good);
                }
            }
        }
        return dependent;
    }

    private void cutOffClosure(int[] basis, int closing) {
        IndependentSet span = matroid.emptySet(base.clock);
        BitSet members = new BitSet();
        for (int good : basis) {
            span.add(good);
            members.set(good);
        }
        if (span.canAdd(closing)) {
            throw OracleMatroid.contradiction(
                    base.problem.goodNames().get(closing) + " closes two different circuits in one independent set");
        }
        limit(
                Arrays.stream(mentioned)
                        .filter(good -> members.get(good) || !span.canAdd(good))
                        .toArray(),
                basis.length);
    }
}
