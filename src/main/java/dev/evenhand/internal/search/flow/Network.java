package dev.evenhand.internal.search.flow;

import com.carrotsearch.hppc.IntArrayList;
import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import dev.evenhand.internal.search.Wholes;
import dev.evenhand.internal.search.ortools.NativeCall;
import dev.evenhand.internal.search.ortools.NativeLibrary;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A flow of least cost. OR-Tools finds it, on costs cut to the digits that it can take, and {@link Potentials} makes it
 * exact and proves it so. The costs along any path must fit in 61 bits.
 */
final class Network {
    static final int UNLIMITED = Integer.MAX_VALUE;

    /** OR-Tools multiplies costs by the number of nodes, and its potentials may grow as much again. */
    private static final int BITS_FOR_SOLVER = 59;

    private static final int LEAST_COST_BITS = 12;

    /** So small a network is solved before a thread has started. */
    private static final int FEW_ARCS = 20_000;

    final IntArrayList tails = new IntArrayList();
    final IntArrayList heads = new IntArrayList();
    final IntArrayList lows = new IntArrayList();
    final IntArrayList highs = new IntArrayList();
    final IntArrayList flows = new IntArrayList();
    final long[] supplies;
    private long[] potentials = {};

    Network(int nodes) {
        supplies = new long[nodes];
    }

    int add(int tail, int head, int low, int high) {
        tails.add(tail);
        heads.add(head);
        lows.add(low);
        highs.add(high);
        flows.add(0);
        return tails.size() - 1;
    }

    int arcs() {
        return tails.size();
    }

    boolean isFree(int arc) {
        return lows.get(arc) < highs.get(arc);
    }

    /** Holds the arc at its present flow from now on. */
    void fix(int arc) {
        lows.set(arc, flows.get(arc));
        highs.set(arc, flows.get(arc));
    }

    /** Whether there is a flow. If there is none, or the time runs out, the last one stays. */
    Verdict minimise(IntToLongFunction costOf, Clock clock) {
        int[] free = IntStream.range(0, arcs()).filter(this::isFree).toArray();
        long[] costs = Arrays.stream(free).mapToLong(costOf).toArray();
        Verdict verdict = solve(free, costs, clock);
        if (verdict == Verdict.YES) {
            Optional<long[]> found = new Potentials(this, free, costs).find(clock);
            potentials = found.orElse(potentials);
            return found.isPresent() ? Verdict.YES : Verdict.UNKNOWN;
        }
        return verdict;
    }

    /** Any flow that uses none of these arcs, as {@link #minimise} finds one. */
    Verdict avoid(IntPredicate isAvoided, Clock clock) {
        int[] free = IntStream.range(0, arcs())
                .filter(arc -> isFree(arc) && !isAvoided.test(arc))
                .toArray();
        return solve(free, new long[free.length], clock);
    }

    /** After {@link #minimise}: what a unit on an arc like this would cost beyond the present flow. */
    long reducedCost(int tail, int head, long cost) {
        return cost + potentials[tail] - potentials[head];
    }

    /** After {@link #minimise}: leaves free only what all flows of the least cost differ in, give or take this much an arc. */
    void keepLeastCost(IntToLongFunction costOf, long tolerance) {
        for (int arc = 0; arc < arcs(); arc++) {
            if (isFree(arc)
                    && Math.abs(reducedCost(tails.get(arc), heads.get(arc), costOf.applyAsLong(arc))) > tolerance) {
                fix(arc);
            }
        }
    }

    /** Every other arc carries its least. */
    private Verdict solve(int[] free, long[] costs, Clock clock) {
        long[] rest = supplies.clone();
        for (int arc = 0; arc < arcs(); arc++) {
            rest[tails.get(arc)] -= lows.get(arc);
            rest[heads.get(arc)] += lows.get(arc);
        }
        NativeLibrary.load();
        if (clock.isOver()) {
            return Verdict.UNKNOWN;
        }
        Optional<Optional<int[]>> answer = free.length <= FEW_ARCS
                ? Optional.of(callSolver(free, costs, rest))
                : NativeCall.run(() -> callSolver(free, costs, rest), () -> {}, clock);
        answer.flatMap(Function.identity()).ifPresent(extra -> {
            System.arraycopy(lows.buffer, 0, flows.buffer, 0, arcs());
            IntStream.range(0, free.length).forEach(k -> flows.buffer[free[k]] += extra[k]);
        });
        return answer.map(flow -> flow.isPresent() ? Verdict.YES : Verdict.NO).orElse(Verdict.UNKNOWN);
    }

    private Optional<int[]> callSolver(int[] free, long[] costs, long[] rest) {
        int room = Math.max(LEAST_COST_BITS, BITS_FOR_SOLVER - 2 * Wholes.bits(rest.length));
        int shift = Math.max(
                0, Wholes.bits(Arrays.stream(costs).map(Math::abs).max().orElse(0)) - room);
        MinCostFlow solver = new MinCostFlow(rest.length, free.length);
        try {
            for (int k = 0; k < free.length; k++) {
                int arc = free[k];
                solver.addArcWithCapacityAndUnitCost(
                        tails.get(arc), heads.get(arc), highs.get(arc) - lows.get(arc), costs[k] >> shift);
            }
            for (int node = 0; node < rest.length; node++) {
                solver.setNodeSupply(node, rest[node]);
            }
            MinCostFlowBase.Status status = solver.solve();
            if (status != MinCostFlowBase.Status.OPTIMAL && status != MinCostFlowBase.Status.INFEASIBLE) {
                throw new IllegalStateException("The flow solver answered " + status + ".");
            }
            return status == MinCostFlowBase.Status.OPTIMAL
                    ? Optional.of(IntStream.range(0, free.length)
                            .map(k -> (int) solver.getFlow(k))
                            .toArray())
                    : Optional.empty();
        } finally {
            solver.delete();
        }
    }
}
