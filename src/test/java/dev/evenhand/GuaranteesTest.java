package dev.evenhand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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
}
