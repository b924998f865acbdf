package dev.evenhand.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.Evenhand;
import dev.evenhand.Inside;
import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.MaximinShare;
import dev.evenhand.internal.problem.Bottleneck;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.result.Deficit;
import dev.evenhand.internal.search.share.ShareBound;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import dev.evenhand.reference.Exhaustive;
import dev.evenhand.reference.Sample;
import dev.evenhand.reference.Samples;
import dev.evenhand.reference.Shape;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The checker's two kinds of count never rule out what exhaustive search finds. */
class CountsTest {
    private static final Clock CLOCK = Clock.unlimited();

    @ParameterizedTest
    @EnumSource(Shape.class)
    void aShareCountIsSoundAndConfirmsTheSearchesBound(Shape shape) {
        Samples.seeds(25).forEach(seed -> {
            Sample sample = Samples.small(shape, seed);
            Exhaustive truth = new Exhaustive(sample);
            Problem doubles = MaximinShare.problem(Inside.problem(sample.instance()), 0);
            Fraction share = truth.shareInUnitsOf(0, doubles.values().scale());
            if (truth.feasible.isEmpty()) {
                return;
            }

            assertThat(ShareCount.rulesOutMoreThan(doubles, 0, share.minus(Fraction.of(1, 1_000_000)), CLOCK))
                    .as("%s", sample)
                    .isEqualTo(Verdict.NO);
            assertThat(ShareCount.rulesOutMoreThan(
                            doubles,
                            0,
                            ShareBound.of(doubles)
                                    .times(Fraction.of(doubles.entitlements().of(0))),
                            CLOCK))
                    .as("%s", sample)
                    .isEqualTo(Verdict.YES);
        });
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void noBottleneckOfAFeasibleInstanceHasADeficit(Shape shape) {
        List<Sample> feasible = Samples.seeds(15)
                .mapToObj(seed -> Samples.small(shape, seed))
                .filter(sample -> !new Exhaustive(sample).feasible.isEmpty())
                .toList();
        assertThat(feasible).isNotEmpty().allSatisfy(sample -> {
            Problem problem = Inside.problem(sample.instance());
            Stream<Bottleneck> shortages = IntStream.range(
                            0, problem.categories().size())
                    .boxed()
                    .flatMap(category -> subsets(sample.agents)
                            .flatMap(agents -> Stream.concat(
                                    Stream.of(new Bottleneck.Shortage(category, agents)),
                                    subsets(problem.quotas().size())
                                            .map(quotas -> new Bottleneck.Rationing(category, agents, quotas)))));
            assertThat(Stream.of(
                                    subsets(sample.goods).map(Bottleneck.Crowding::new),
                                    IntStream.range(0, sample.goods).mapToObj(Bottleneck.Contest::new),
                                    shortages)
                            .<Bottleneck>flatMap(Function.identity()))
                    .noneMatch(bottleneck ->
                            Deficits.count(problem, bottleneck, CLOCK).holds());
        });
    }

    @Test
    void aCrowdedCategoryIsCountedAndExplained() {
        Problem problem = Inside.problem(Evenhand.parse(
                "{\"agents\": 2, \"values\": [1, 1, 1], \"categories\": [{\"name\": \"statues\", \"max\": 1}]}"));
        Deficit deficit = Deficits.count(problem, new Bottleneck.Crowding(new int[] {0, 1, 2}), CLOCK);
        assertThat(List.of(deficit.needed(), deficit.possible())).containsExactly(3L, 2L);
        assertThat(deficit.explanation()).contains("raise max to 2");
    }

    private static Stream<int[]> subsets(int size) {
        return IntStream.range(1, 1 << size)
                .mapToObj(mask -> IntStream.range(0, size)
                        .filter(k -> (mask >> k & 1) == 1)
                        .toArray());
    }
}
