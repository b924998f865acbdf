package dev.evenhand.internal.exact.sat;

import com.carrotsearch.hppc.IntArrayList;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import dev.evenhand.internal.matroid.CircuitMatroid;
import dev.evenhand.internal.matroid.GoodsMatroid;
import dev.evenhand.internal.matroid.GraphicMatroid;
import dev.evenhand.internal.matroid.IndependentSet;
import dev.evenhand.internal.matroid.LinearMatroid;
import dev.evenhand.internal.matroid.OracleMatroid;
import dev.evenhand.internal.matroid.TransversalMatroid;
import dev.evenhand.internal.problem.Allocation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Keeps bundles independent: by a compact encoding where the matroid has one, and else by rank cuts as they are needed. */
final class MatroidRows {
    private final AllocationModel base;
    private final CpModel model;
    private final GoodsMatroid matroid;
    private final int[] mentioned;
    private final Set<IntArrayList> flats = new HashSet<>();

    MatroidRows(AllocationModel base, GoodsMatroid matroid) {
        this.base = base;
        this.matroid = matroid;
        model = base.model;
        mentioned =
                matroid.mentioned(IntStream.range(0, base.problem.goodCount()).toArray());
        limit(mentioned, matroid.rank(mentioned, base.clock));
        if (matroid instanceof CircuitMatroid listed) {
            listed.circuits().forEach(circuit -> limit(circuit, circuit.length - 1));
        }
        for (int agent = 0; agent < base.holds.length; agent++) {
            if (matroid instanceof GraphicMatroid graph) {
                addRootedForest(agent, graph);
            } else if (matroid instanceof TransversalMatroid transversal) {
                addSlots(agent, transversal);
            }
        }
    }

    boolean isComplete() {
        return !(matroid instanceof LinearMatroid || matroid instanceof OracleMatroid);
    }

    private void limit(int[] goods, int rank) {
        if (flats.add(IntArrayList.from(goods))) {
            for (int agent = 0; agent < base.holds.length; agent++) {
                model.addLessOrEqual(base.count(agent, goods), rank);
            }
        }
    }

    /** Each held edge leads from a vertex to its one parent, which lies less deep. */
    private void addRootedForest(int agent, GraphicMatroid graph) {
        int vertices = graph.vertices().size();
        IntVar[] depths = new IntVar[vertices];
        Arrays.setAll(
                depths,
                vertex -> model.newIntVar(
                        0,
                        vertices - 1,
                        base.name("depth", agent) + "[" + graph.vertices().get(vertex) + "]"));
        List<List<Literal>> parents =
                Stream.<List<Literal>>generate(ArrayList::new).limit(vertices).toList();
        for (int good : mentioned) {
            base.clock.abortIfLate();
            LinearExprBuilder directions = LinearExpr.newBuilder();
            for (int child : graph.tail()[good] == graph.head()[good]
                    ? new int[0]
                    : new int[] {graph.tail()[good], graph.head()[good]}) {
                BoolVar up = model.newBoolVar(base.name("leaves", agent, good) + "["
                        + graph.vertices().get(child) + "]");
                model.addGreaterThan(depths[child], depths[graph.tail()[good] + graph.head()[good] - child])
                        .onlyEnforceIf(up);
                parents.get(child).add(up);
                directions.add(up);
            }
            model.addEquality(directions, base.holds[agent][good]);
        }
        parents.forEach(model::addAtMostOne);
    }

    private void addSlots(int agent, TransversalMatroid transversal) {
        List<List<Literal>> takers = Stream.<List<Literal>>generate(ArrayList::new)
                .limit(transversal.slotNames().size())
                .toList();
        for (int good : mentioned) {
            base.clock.abortIfLate();
            LinearExprBuilder seats = LinearExpr.newBuilder();
            for (int slot : transversal.slotsOf(good)) {
                BoolVar seated = model.newBoolVar(base.name("seats", agent, good) + "["
                        + transversal.slotNames().get(slot) + "]");
                takers.get(slot).add(seated);
                seats.add(seated);
            }
            model.addEquality(seats, base.holds[agent][good]);
        }
        takers.forEach(model::addAtMostOne);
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
