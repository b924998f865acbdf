package dev.evenhand.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.internal.algorithm.Budget;
import dev.evenhand.internal.algorithm.MatroidPartition;
import dev.evenhand.internal.check.Demands;
import dev.evenhand.internal.check.Notion;
import dev.evenhand.internal.check.Objective;
import dev.evenhand.internal.exact.goal.Incumbent;
import dev.evenhand.internal.exact.nash.BranchAndPrice;
import dev.evenhand.internal.exact.nash.Market;
import dev.evenhand.internal.exact.nash.WelfareBound;
import dev.evenhand.internal.exact.sat.SatSearch;
import dev.evenhand.internal.exact.share.ShareSearch;
import dev.evenhand.internal.exact.share.SplitSearch;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.reference.Samples;
import dev.evenhand.reference.Shape;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Local search usually finds the optimum first, which would hide a prover that prunes too much. So here each prover
 * starts alone from a poor allocation, and must reach what CP-SAT reaches.
 */
class ProversTest {
    private static Budget ample() {
        return Budget.of(Duration.ofMinutes(5), () -> false);
    }

    private static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 130));
    }

    private static Incumbent from(Problem problem, Objective objective, Demands demands, Allocation start) {
        Incumbent incumbent = new Incumbent(problem, objective, demands);
        incumbent.offer(start, "start");
        return incumbent;
    }

    private static void assertProves(
            Consumer<Incumbent> prover, Problem problem, Objective objective, Demands demands, Allocation start) {
        Incumbent alone = from(problem, objective, demands, start);
        prover.accept(alone);
        Incumbent second = from(problem, objective, demands, start);
        new SatSearch(second, 0).run(ample());
        assertThat(List.of(alone.isSettled(), second.isSettled())).containsOnly(true);
        assertThat(alone.exists()).isEqualTo(second.exists());
        assertThat(objective.compare(alone.utilities(), second.utilities())).isZero();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachProverReachesTheOptimumAlone(int seed) {
        List<Shape> shapes = List.of(Shape.values());
        Problem problem =
                Problem.of(Samples.small(shapes.get(seed % shapes.size()), seed).instance());
        Allocation start = MatroidPartition.run(problem, ample()).allocation();
        if (start == null) {
            return;
        }
        Consumer<Incumbent> byPrices =
                incumbent -> new BranchAndPrice(new Market(incumbent, WelfareBound.mostPositive(problem))).run(ample());
        assertProves(byPrices, problem, new Objective.Nash(), Demands.none(problem), start);
        assertProves(byPrices, problem, new Objective.Nash(), Demands.of(problem, Notion.EF1), start);
        long[] base = start.utilities(problem);
        assertProves(byPrices, problem, new Objective.Improvement(base), new Demands(null, base), start);

        Problem alike = problem.shareProblem(0);
        Allocation split = problem.isPersonal() ? Allocation.of(Allocation.emptyBundles(problem.agentCount())) : start;
        Consumer<Incumbent> bySplits = incumbent -> SplitSearch.run(incumbent, ample());
        assertProves(bySplits, alike, ShareSearch.emptyIncumbent(alike).objective(), Demands.none(alike), split);
        if (split.worst(alike, 0) > 0) {
            assertProves(bySplits, alike, new Objective.Nash(), Demands.none(alike), split);
        }
    }
}
