package dev.evenhand.bench;

import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import dev.evenhand.internal.problem.Problem;
import java.time.Duration;
import java.util.stream.IntStream;

/** The highest sum as an analyst would find it with OR-Tools: one arc for each agent and good. */
record BareFlow(long sum, Duration time) {
    /** The first category has all goods, and the others are disjoint. Building the network is timed too. */
    static BareFlow solve(Problem problem) {
        long start = System.nanoTime();
        MinCostFlow flow = new MinCostFlow();
        int kinds = problem.categories().size();
        int goods = problem.goodCount();
        int sink = goods + problem.agentCount() * kinds;
        for (int agent = 0; agent < problem.agentCount(); agent++) {
            int first = goods + agent * kinds;
            for (int c = 0; c < kinds; c++) {
                flow.addArcWithCapacityAndUnitCost(
                        first + c,
                        c == 0 ? sink : first,
                        problem.categories().get(c).max()[agent],
                        0);
            }
            for (int good = 0; good < goods; good++) {
                int[] categories = problem.categoriesOf(good);
                flow.addArcWithCapacityAndUnitCost(
                        good, first + categories[categories.length - 1], 1, -problem.value(agent, good));
            }
        }
        for (int good = 0; good < goods; good++) {
            flow.setNodeSupply(good, problem.copies(good));
            flow.addArcWithCapacityAndUnitCost(good, sink, problem.leftovers() ? problem.copies(good) : 0, 0);
        }
        flow.setNodeSupply(
                sink, -IntStream.range(0, goods).mapToLong(problem::copies).sum());
        if (flow.solve() != MinCostFlowBase.Status.OPTIMAL) {
            throw new IllegalStateException("There is no flow.");
        }
        BareFlow result = new BareFlow(-flow.getOptimalCost(), Duration.ofNanos(System.nanoTime() - start));
        flow.delete();
        return result;
    }
}
