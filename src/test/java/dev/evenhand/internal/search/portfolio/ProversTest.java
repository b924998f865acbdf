package dev.evenhand.internal.search.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.Inside;
import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.MaximinShare;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.price.BranchAndPrice;
import dev.evenhand.internal.search.price.Market;
import dev.evenhand.internal.search.price.WelfareBound;
import dev.evenhand.internal.search.sat.SatSearch;
import dev.evenhand.internal.search.share.ShareSearch;
import dev.evenhand.internal.search.share.SplitSearch;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Rule;
import dev.evenhand.reference.Exhaustive;
import dev.evenhand.reference.Sample;
import dev.evenhand.reference.Samples;
import dev.evenhand.reference.Shape;
import java.util.Collections;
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
    private static Clock ample() {
        return Clock.unlimited();
    }

    private static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 130));
    }

    private static Incumbent from(Problem problem, Objective objective, Demands demands, Allocation start) {
        Incumbent incumbent = new Incumbent(problem, objective, demands, ample());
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
        Sample sample = Samples.small(shapes.get(seed % shapes.size()), seed);
        Problem problem = Inside.problem(sample.instance());
        Exhaustive truth = new Exhaustive(sample);
        Consumer<Incumbent> byPrices = incumbent ->
                new BranchAndPrice(new Market(incumbent, WelfareBound.mostPositive(problem, ample()))).run(ample());
        if (truth.feasible.isEmpty()) {
            Incumbent none = new Incumbent(problem, new Objective.Nash(), Demands.none(problem), ample());
            byPrices.accept(none);
            assertThat(none.isSettled()).isTrue();
            assertThat(none.exists()).isFalse();
            return;
        }
        Allocation start = Allocation.named(
                problem, truth.named(Collections.min(truth.feasible, truth.order(Rule.NASH))), "start");

        assertProves(byPrices, problem, new Objective.Nash(), Demands.none(problem), start);
        assertProves(byPrices, problem, new Objective.Nash(), Demands.of(problem, Notion.EF1), start);
        long[] base = start.utilities(problem);
        assertProves(byPrices, problem, new Objective.Improvement(base), new Demands(null, base), start);

        Problem alike = MaximinShare.problem(problem, 0);
        Allocation split = problem.isPersonal() ? Allocation.empty(problem) : start;
        Consumer<Incumbent> bySplits = incumbent -> SplitSearch.run(incumbent, ample());
        assertProves(
                bySplits, alike, ShareSearch.emptyIncumbent(alike, ample()).objective(), Demands.none(alike), split);
        if (split.worst(alike, 0) > 0) {
            assertProves(bySplits, alike, new Objective.Nash(), Demands.none(alike), split);
        }
    }
}
