package dev.evenhand;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.internal.cli.Invocation;
import dev.evenhand.model.Instance;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Options;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import dev.evenhand.reference.Samples;
import dev.evenhand.reference.Shape;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The interval that a rule which optimises gives, the gap at which it may stop, and whom its ties favour. */
class ObjectiveTest {
    private static final List<Rule> RULES = List.of(Rule.AUTO, Rule.NASH, Rule.MMS, Rule.LEXIMIN, Rule.UTILITARIAN);

    private static IntStream seeds() {
        return Samples.seeds(26);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anEarlyStopHoldsTheOptimumAndVerifies(int seed) {
        Instance instance = Samples.medium(List.of(Shape.values()).get(seed % Shape.values().length), seed)
                .instance();
        for (Rule rule : RULES) {
            if (Evenhand.describe(rule).refusal(instance).isPresent()) {
                continue;
            }
            Options options = Options.defaults().withRule(rule);
            Optional<Interval> best = Evenhand.solve(instance, options).objective();
            for (Options early : List.of(options.withGap(0.2), options.withTimeLimit(Duration.ZERO))) {
                Result result = Evenhand.solve(instance, early);
                assertThat(Evenhand.verify(instance, result.toJson()).refuted()).isEmpty();
                if (best.isPresent()
                        && result.objective().isPresent()
                        && result.message().isEmpty()) {
                    assertThat(result.objective().get().lower())
                            .isLessThanOrEqualTo(best.get().upper());
                    assertThat(result.objective().get().upper())
                            .isGreaterThanOrEqualTo(best.get().lower());
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NASH", "MMS", "LEXIMIN"})
    void aGapEndsASearchThatNoProofWould(Rule rule) {
        Instance instance = Samples.hard(12, 120, 1).instance();
        Result result = Evenhand.solve(
                instance, Options.defaults().withRule(rule).withGap(0.02).withTimeLimit(Duration.ofDays(1)));
        Interval bounds = result.objective().orElseThrow();
        assertThat(result.status()).isEqualTo(Status.FEASIBLE);
        assertThat(bounds.lower()).isGreaterThanOrEqualTo(bounds.upper().multiply(new BigDecimal("0.98")));
        assertThat(result.toText().replaceAll("\\s+", " ")).containsPattern("so it is within [0-9.]+% of the best");
    }

    @Test
    void eachRuleReportsItsOwnFigureInTheUsersUnits() {
        Instance instance = Evenhand.parse("{\"values\": [[0.2, 0.1], [0.1, 0.9]]}");
        Function<Rule, String> figures =
                rule -> Evenhand.solve(instance, Options.defaults().withRule(rule))
                        .objective()
                        .map(bounds -> bounds.lower() + " " + bounds.upper())
                        .orElse("none");
        assertThat(Stream.of(Rule.UTILITARIAN, Rule.LEXIMIN, Rule.MMS, Rule.NASH, Rule.EF1)
                        .map(figures))
                .containsExactly("1.1 1.1", "0.2 0.2", "2 2", "0.424264068711 0.424264068712", "none");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "-0.1", "100%", "tight", "NaN"})
    void aGapOutOfRangeIsNamed(String gap) {
        assertThat(Invocation.of("", "solve", "models/museum.json", "--gap=" + gap)
                        .err())
                .contains("--gap: found \"" + gap + "\"", "0.1%");
    }

    @Test
    void equalSumsAreSharedOutEvenly() {
        Instance instance =
                Evenhand.parse("{\"agents\": 3, \"values\": [500000, 400000, 300000, 300000, 200000, 100000]}");
        assertThat(Evenhand.solve(instance, Options.defaults().withRule(Rule.UTILITARIAN))
                        .values()
                        .values())
                .containsOnly(BigDecimal.valueOf(600_000));
    }

    @Test
    void anAgentWhoseShareIsZeroIsNotLeftWithNothingForNoReason() {
        Instance instance = Evenhand.parse("{\"values\": [[9, 9, 9, 0, 0], [9, 9, 9, 0, 1], [0, 0, 0, 5, 0]]}");
        assertThat(Evenhand.solve(instance, Options.defaults().withRule(Rule.MMS))
                        .values()
                        .get("a3"))
                .isPositive();
    }

    /** Rounds of this size run their two lanes side by side. */
    @Test
    void theNumberOfThreadsDoesNotChangeTheAllocation() {
        Instance instance = Samples.sized(Shape.DISJOINT, 30, 90, 2).instance();
        Options options = Options.defaults().withRule(Rule.LEXIMIN);
        assertThat(Evenhand.solve(instance, options.withThreads(1)))
                .isEqualTo(Evenhand.solve(instance, options.withThreads(4)));
    }
}
