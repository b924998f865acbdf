package dev.evenhand.internal.search.sat;

import com.carrotsearch.hppc.IntArrayList;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.ortools.NativeLibrary;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The variables that say who holds what, and each limit's rows, and those for floors and symmetry. */
final class AllocationModel {
    final CpModel model = NativeLibrary.newModel();
    final Problem problem;
    final Clock clock;
    final IntVar[][] holds;
    final IntVar[] utilities;

    private final int[] firstTwin;
    private final Map<List<Integer>, Literal> thresholds = new HashMap<>();

    AllocationModel(Incumbent incumbent) {
        problem = incumbent.problem();
        clock = incumbent.clock();
        holds = new IntVar[problem.agentCount()][problem.goodCount()];
        utilities = new IntVar[problem.agentCount()];
        firstTwin = incumbent.firstTwins();
        for (int agent = 0; agent < holds.length; agent++) {
            addBundle(agent);

            model.addGreaterOrEqual(
                    utilities[agent],
                    Math.max(problem.lowest(agent), incumbent.demands().floors()[agent]));
        }
        problem.limits().all().forEach(limit -> limit.addRows(new LinearRows(this), clock));
        orderTwins();
    }

    String name(String what, int agent) {
        return what + "[" + problem.agentNames().get(agent) + "]";
    }

    String name(String what, int agent, int good) {
        return name(what, agent) + "[" + problem.goodNames().get(good) + "]";
    }

    private void addBundle(int agent) {
        for (int good = 0; good < problem.goodCount(); good++) {
            clock.abortIfLate();
            int cap = problem.cap(agent, good);
            holds[agent][good] = cap == 1
                    ? model.newBoolVar(name("holds", agent, good))
                    : model.newIntVar(0, cap, name("holds", agent, good));
        }
        utilities[agent] = model.newIntVar(problem.lowest(agent), problem.highest(agent), name("value", agent));
        model.addEquality(utilities[agent], LinearExpr.weightedSum(holds[agent], problem.row(agent)));
    }

    private void orderTwins() {
        int[] latest = firstTwin.clone();
        for (int agent = 0; agent < holds.length; agent++) {
            if (firstTwin[agent] != agent) {
                model.addGreaterOrEqual(utilities[latest[firstTwin[agent]]], utilities[agent]);
                latest[firstTwin[agent]] = agent;
            }
        }
    }

    /** The same allocation with twins in the model's order. */
    Allocation ordered(Allocation allocation) {
        int[][] bundles = new int[holds.length][];
        for (int agent : Order.descending(allocation.utilities(problem))) {
            int seat = IntStream.range(0, bundles.length)
                    .filter(other -> firstTwin[other] == firstTwin[agent] && bundles[other] == null)
                    .findFirst()
                    .orElseThrow();
            bundles[seat] = allocation.bundle(agent).clone();
        }
        return new Allocation(bundles);
    }

    LinearExpr count(int agent, int[] goods) {
        clock.abortIfLate();
        return LinearExpr.sum(
                Arrays.stream(goods).mapToObj(good -> holds[agent][good]).toArray(IntVar[]::new));
    }

    /** True exactly when the agent holds so many copies or more. */
    Literal holdsAtLeast(int agent, int good, int copies) {
        if (copies == 1 && holds[agent][good] instanceof BoolVar single) {
            return single;
        }
        return thresholds.computeIfAbsent(List.of(agent, good, copies), key -> {
            BoolVar reached = model.newBoolVar(name("holds" + copies, agent, good));
            model.addGreaterOrEqual(holds[agent][good], copies).onlyEnforceIf(reached);
            model.addLessThan(holds[agent][good], copies).onlyEnforceIf(reached.not());
            return reached;
        });
    }

    void hint(Allocation allocation) {
        model.clearHints();
        for (int agent = 0; agent < holds.length; agent++) {
            int[] counts = new int[problem.goodCount()];
            for (int good : allocation.bundle(agent)) {
                counts[good]++;
            }
            for (int good = 0; good < counts.length; good++) {
                model.getBuilder()
                        .getSolutionHintBuilder()
                        .addVars(holds[agent][good].getIndex())
                        .addValues(counts[good]);
            }
        }
    }

    Allocation read(List<Long> solution) {
        IntArrayList[] bundles = Allocation.emptyBundles(holds.length);
        for (int agent = 0; agent < holds.length; agent++) {
            for (int good = 0; good < problem.goodCount(); good++) {
                for (long copy = solution.get(holds[agent][good].getIndex()); copy > 0; copy--) {
                    bundles[agent].add(good);
                }
            }
        }
        return Allocation.of(bundles);
    }
}
