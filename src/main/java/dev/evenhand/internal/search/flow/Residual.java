package dev.evenhand.internal.search.flow;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The ways in which a network's flow can change on some arcs. Way {@code 2k} raises the kth of them, and {@code 2k + 1} lowers it. */
abstract class Residual {
    private static final int NONE = -1;

    private final Network network;
    private final int[] arcs;
    private final int nodes;

    /** The ways out of each node lie between its entry here and the next. */
    private final int[] firstWay;

    private final int[] ways;

    /** In the same order: where each way leads, and whether the flow can change by it. */
    private final int[] ends;

    private final boolean[] isOpen;

    /** For each node, the way by which its label last fell. */
    private final int[] cameBy;

    Residual(Network network, int[] arcs) {
        this.network = network;
        this.arcs = arcs;
        nodes = network.supplies.length;
        firstWay = new int[nodes + 1];
        ways = new int[2 * arcs.length];
        for (int way = 0; way < ways.length; way++) {
            firstWay[from(way)]++;
        }
        Arrays.parallelPrefix(firstWay, Integer::sum);
        for (int way = 0; way < ways.length; way++) {
            ways[--firstWay[from(way)]] = way;
        }
        ends = Arrays.stream(ways).map(way -> from(way ^ 1)).toArray();
        isOpen = new boolean[ways.length];
        IntStream.range(0, nodes).forEach(this::renewWaysFrom);
        cameBy = new int[nodes];
    }

    /** Lowers the label of the way's end if going by it is cheaper, and tells whether it did. */
    abstract boolean relax(int way, int from, int to);

    private void renewWaysFrom(int node) {
        for (int k = firstWay[node]; k < firstWay[node + 1]; k++) {
            isOpen[k] = room(ways[k]) > 0;
        }
    }

    private int from(int way) {
        return (way % 2 == 0 ? network.tails : network.heads).buffer[arcs[way / 2]];
    }

    private int room(int way) {
        int arc = arcs[way / 2];
        return way % 2 == 0
                ? network.highs.buffer[arc] - network.flows.buffer[arc]
                : network.flows.buffer[arc] - network.lows.buffer[arc];
    }

    /** Bellman and Ford's method, which sends flow round each cycle that gains. False if the time ran out. */
    final boolean settle(Clock clock) {
        Arrays.fill(cameBy, NONE);
        BitSet fallen = new BitSet();
        fallen.set(0, nodes);
        while (!fallen.isEmpty()) {
            for (int node = fallen.nextSetBit(0); node >= 0; node = fallen.nextSetBit(node + 1)) {
                fallen.clear(node);
                for (int k = firstWay[node]; k < firstWay[node + 1]; k++) {
                    if (isOpen[k] && relax(ways[k], node, ends[k])) {
                        cameBy[ends[k]] = ways[k];
                        fallen.set(ends[k]);
                    }
                }
            }
            cancelCycles(fallen);
            if (clock.isOver()) {
                return false;
            }
        }
        return true;
    }

    /** A cycle among the ways by which labels fell is one that gains. */
    private void cancelCycles(BitSet fallen) {
        int[] walk = new int[nodes];
        for (int start = 0; start < nodes; start++) {
            int node = start;
            for (; walk[node] == 0 && cameBy[node] != NONE; node = from(cameBy[node])) {
                walk[node] = start + 1;
            }
            if (walk[node] == start + 1) {
                IntArrayList cycle = new IntArrayList();
                for (; cameBy[node] != NONE; node = from(cycle.get(cycle.size() - 1))) {
                    cycle.add(cameBy[node]);
                    cameBy[node] = NONE;
                    fallen.set(node);
                }
                int amount =
                        Arrays.stream(cycle.toArray()).map(this::room).min().orElseThrow();
                Arrays.stream(cycle.toArray())
                        .forEach(way -> network.flows.buffer[arcs[way / 2]] += way % 2 == 0 ? amount : -amount);
                Arrays.stream(cycle.toArray()).map(this::from).forEach(this::renewWaysFrom);
            }
        }
    }
}
