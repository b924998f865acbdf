package dev.evenhand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.evenhand.internal.algorithm.EqualisingSwaps;
import dev.evenhand.internal.algorithm.MatroidPartition;
import dev.evenhand.internal.algorithm.PickingSequence;
import dev.evenhand.internal.algorithm.RoundRobinByCategory;
import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.local.LocalSearch;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Method;
import dev.evenhand.model.Options;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import dev.evenhand.reference.Audit;
import dev.evenhand.reference.Sample;
import dev.evenhand.reference.Samples;
import dev.evenhand.reference.Shape;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The theorems, as properties of random instances. */
class GuaranteesTest {
    private static final Options OPTIONS = Options.defaults().withThreads(1);

    @ParameterizedTest
    @EnumSource(names = {"EF1", "MMS_THIRD", "MMS_HALF"})
    void polynomialRulesKeepTheirPromiseAgainstExhaustiveSearch(Rule rule) {
        Samples.seeds(40)
                .forEach(seed -> Stream.of(Shape.FREE, Shape.DISJOINT, Shape.COPIES)
                        .forEach(shape -> {
                            Sample sample = Samples.small(shape, seed);
                            assertThatCode(() -> new Audit(sample).solve(OPTIONS.withRule(rule)))
                                    .as("%s", sample)
                                    .doesNotThrowAnyException();
                        }));
    }

    @ParameterizedTest
    @EnumSource(names = {"MMS_THIRD", "MMS_HALF"})
    void shareGuaranteesHoldOnLargerInstances(Rule rule) {
        Samples.seeds(20).forEach(seed -> {
            int agents = 3 + seed % 4;
            Sample sample = Samples.sized(Shape.DISJOINT, agents, 2 * agents + 4 + seed % 7, seed);
            Instance instance = (seed % 2 == 0 ? Samples.identical(sample) : sample).instance();
            Result result = Evenhand.solve(instance, OPTIONS.withRule(rule));
            assertThat(sample.isFeasible(result.allocation())).as("%s", sample).isTrue();
            long numerator = rule == Rule.MMS_THIRD ? 1 : agents;
            long denominator = rule == Rule.MMS_THIRD ? 3 : 2L * agents - 1;
            assertThat(Evenhand.shares(instance, OPTIONS).shares())
                    .hasSize(agents)
                    .allSatisfy((agent, share) -> assertThat(
                                    result.values().get(agent).longValueExact() * denominator)
                            .as("%s in %s", agent, sample)
                            .isGreaterThanOrEqualTo(share.upper().longValueExact() * numerator));
        });
    }

    @Test
    void disjointCategoriesAlwaysAllowEf1() {
        Samples.seeds(40)
                .forEach(seed ->
                        hasEf1(Samples.sized(Shape.DISJOINT, 2 + seed % 11, 10 + seed * 7 % 150, seed), Rule.EF1));
    }

    @Test
    void identicalValuesAllowEf1UnderNestedCategories() {
        Samples.seeds(40)
                .forEach(seed -> hasEf1(
                        Samples.identical(Samples.sized(Shape.NESTED, 2 + seed % 7, 10 + seed * 7 % 90, seed)),
                        Rule.EF1));
    }

    @Test
    void identicalValuesHaveAnEf1NashOptimumUnderNestedCategories() {
        Samples.seeds(12)
                .forEach(seed ->
                        hasEf1(Samples.identical(Samples.sized(Shape.NESTED, 2 + seed % 2, 10, seed)), Rule.NASH));
    }

    /** The swaps start from a lopsided allocation and run alone, as the searches behind them would hide a failure. */
    @ParameterizedTest
    @EnumSource(names = {"NESTED", "TRANSVERSAL"})
    void swapsAloneReachEf1ForIdenticalValuesUnderBaseOrderableMatroids(Shape shape) {
        long mended = Samples.seeds(40)
                .filter(seed -> {
                    Sample sample = Samples.identical(Samples.sized(shape, 2 + seed % 4, 12 + seed % 9, seed));
                    Problem problem = Inside.problem(sample.instance());
                    Allocation feasible = MatroidPartition.run(problem, Clock.unlimited())
                            .allocation()
                            .orElse(null);
                    if (feasible == null) {
                        return false;
                    }
                    long[][] rows = new long[sample.agents][problem.goodCount()];
                    rows[0] = problem.row(0);
                    Incumbent lopsided = new Incumbent(
                            problem.with(rows), new Objective.Sum(), Demands.none(problem), Clock.unlimited());
                    lopsided.offer(feasible, "start");
                    LocalSearch.of(lopsided, new SplittableRandom(seed))
                            .run(feasible, Clock.unlimited().limit(100_000));
                    Allocation start = lopsided.best().orElseThrow();
                    Map<String, List<String>> swapped =
                            named(problem, EqualisingSwaps.improve(problem, start, Clock.unlimited()));
                    assertThat(sample.isFeasible(swapped) && sample.isPlainEf1(swapped))
                            .as("%s", sample)
                            .isTrue();
                    return !sample.isPlainEf1(named(problem, start));
                })
                .count();
        assertThat(mended).as("starts that were not EF1").isGreaterThan(10);
    }

    @Test
    void roundRobinAloneIsEf1() {
        Samples.seeds(200).forEach(seed -> {
            Sample sample = Samples.sized(Shape.DISJOINT, 2 + seed % 11, 3 + seed * 7 % 150, seed);
            Problem problem = Inside.problem(sample.instance());
            Map<String, List<String>> picked =
                    named(problem, RoundRobinByCategory.allocate(problem, Clock.unlimited()));
            assertThat(sample.isFeasible(picked) && sample.isPlainEf1(picked))
                    .as("%s", sample)
                    .isTrue();
        });
    }

    private static Map<String, List<String>> named(Problem problem, Allocation allocation) {
        return IntStream.range(0, allocation.size())
                .boxed()
                .collect(Collectors.toMap(
                        Sample::agent, agent -> problem.goodNames().of(allocation.bundle(agent))));
    }

    private static void hasEf1(Sample sample, Rule rule) {
        Result result = Evenhand.solve(sample.instance(), OPTIONS.withRule(rule));
        assertThat(result.status()).as("%s", sample).isIn(Status.FEASIBLE, Status.OPTIMAL);
        assertThat(sample.isFeasible(result.allocation()))
                .as("feasible in %s", sample)
                .isTrue();
        assertThat(sample.isPlainEf1(result.allocation()))
                .as("EF1 in %s", sample)
                .isTrue();
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void productsNearTenToThe28AreToldApartByTheirLastDigit(Method method) {
        // One way the product is N * N, and the other way (N + 1) * (N - 1).
        long n = 100_000_000_000_000L;
        for (int flip = 0; flip < 2; flip++) {
            List<Long> first = flip == 0 ? List.of(n, n + 1) : List.of(n + 1, n);
            List<Long> second = flip == 0 ? List.of(n - 1, n) : List.of(n, n - 1);
            Instance instance = Evenhand.builder()
                    .goods(List.of("x", "y"))
                    .agent("A", first)
                    .agent("B", second)
                    .build();
            Result result = Evenhand.solve(instance, OPTIONS.withRule(Rule.NASH).withMethod(method));
            assertThat(instance.roundedTo()).isEmpty();
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
            assertThat(result.values().values())
                    .extracting(BigDecimal::longValueExact)
                    .containsExactly(n, n);
        }
    }

    @Test
    void decimalsAreExact() {
        Instance instance = Evenhand.parse("{\"agents\":2,\"values\":[0.1,0.2,0.3]}");
        Result result = Evenhand.certify(instance, Map.of("a1", List.of("g1", "g2"), "a2", List.of("g3")), OPTIONS);
        assertThat(result.certificate().orElseThrow().ef()).isEqualTo(Verdict.YES);
        assertThat(result.shares().get("a1").upper()).isEqualByComparingTo("0.3");
    }

    @Test
    void bagFillingKeepsChoresWithinTwiceTheShare() {
        Samples.seeds(60)
                .forEach(seed -> new Audit(Samples.small(Shape.CHORES, seed)).solve(OPTIONS.withRule(Rule.MMS_DOUBLE)));
        Samples.seeds(60).forEach(seed -> {
            Instance instance = Samples.awkward(Shape.CHORES, 2 + seed % 9, 5 + seed * 7 % 90, seed)
                    .instance();
            assertThat(Evenhand.verify(
                            instance,
                            Evenhand.solve(instance, OPTIONS.withRule(Rule.MMS_DOUBLE))
                                    .toJson()))
                    .matches(checked -> checked.holds() && checked.trusted().isEmpty());
        });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPickingSequenceAloneIsEf1ForAnyEntitlements(boolean chores) {
        Samples.seeds(300).forEach(seed -> {
            Instance drawn = Samples.awkward(Shape.FREE, 2 + seed % 7, 1 + seed * 7 % 40, seed)
                    .instance();
            InstanceBuilder builder =
                    chores && !drawn.leftovers() ? drawn.toBuilder().chores() : drawn.toBuilder();
            Random random = Samples.random(seed);
            drawn.agents().forEach(agent -> builder.entitlement(agent, 1 + random.nextInt(1 + seed % 20)));
            Problem problem = Inside.problem(builder.build());
            Judgement judgement =
                    Judgement.of(problem, PickingSequence.allocate(problem, Clock.unlimited()), Clock.unlimited());
            assertThat(judgement.isFeasible() && judgement.isProved(Notion.EF1))
                    .as("seed %d", seed)
                    .isTrue();
        });
    }
}
