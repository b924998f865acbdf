package dev.evenhand.internal.search.flow;

import dev.evenhand.internal.time.Clock;
import java.util.Optional;

/** Numbers on the nodes under which no change of the flow has a negative cost. They prove, in whole numbers, that it costs least. */
final class Potentials extends Residual {
    private final long[] costs;
    private final long[] labels;

    Potentials(Network network, int[] arcs, long[] costs) {
        super(network, arcs);
        this.costs = costs;
        labels = new long[network.supplies.length];
    }

    /** It mends the flow on its way. Empty if the time ran out. */
    Optional<long[]> find(Clock clock) {
        return settle(clock) ? Optional.of(labels) : Optional.empty();
    }

    @Override
    boolean relax(int way, int from, int to) {
        long label = Math.addExact(labels[from], way % 2 == 0 ? costs[way / 2] : -costs[way / 2]);
        boolean isLower = label < labels[to];
        if (isLower) {
            labels[to] = label;
        }
        return isLower;
    }
}
