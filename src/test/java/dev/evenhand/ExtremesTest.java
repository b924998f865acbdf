package dev.evenhand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.rule.Rules;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Method;
import dev.evenhand.model.Options;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Result;
import dev.evenhand.model.Rule;
import dev.evenhand.model.Status;
import dev.evenhand.model.Verdict;
import dev.evenhand.reference.Audit;
import dev.evenhand.reference.Sample;
import dev.evenhand.reference.Samples;
import dev.evenhand.reference.Shape;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Instances at the edges: worths that are hard to tell, sums near the limits on input, and no time to search. */
class ExtremesTest {
    private static final Options OPTIONS = Options.defaults().withThreads(1);

    /** The first agent may hold 7 of each of two crossing categories, and the second must hold all 30 of their goods. */
    private static InstanceBuilder crossing(int prize) {
        List<String> goods = Names.numbered("good", 32);
        Function<Integer, List<Integer>> row = first -> IntStream.range(0, 32)
                .mapToObj(good -> good == 0 ? first : good < 31 ? 1 : prize == 0 ? 0 : first > 0 ? first : prize)
                .toList();
        InstanceBuilder builder = Evenhand.builder()
                .goods(goods)
                .agent("a1", row.apply(15))
                .agent("a2", row.apply(0))
                .category("A", goods.subList(1, 23), Map.of(), Map.of("a1", 7))
                .category("B", goods.subList(9, 31), Map.of(), Map.of("a1", 7))
                .require("a1", "g1");
        goods.subList(1, 31).forEach(good -> builder.require("a2", good));
        return builder;
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void manyEqualGoodsUnderCrossingLimitsAreNoHardCase(Method method) {
        Options options = OPTIONS.withMethod(method);
        Result envyFree =
                Evenhand.solve(crossing(0).build(), options.withRule(Rule.NASH).withRequirements(Requirement.EF1));
        assertThat(envyFree.status()).isEqualTo(Status.OPTIMAL);
        assertThat(envyFree.certificate().orElseThrow().ef()).isEqualTo(Verdict.YES);

        Result best = Evenhand.solve(crossing(100).build(), options);
        assertThat(best.status()).isEqualTo(Status.OPTIMAL);
        assertThat(best.values().get("a1").multiply(best.values().get("a2"))).isEqualByComparingTo("1950");
    }

    @Test
    void anAllocationThatCannotBeJudgedIsNeverTakenForRefuted() {
        Problem problem = Inside.problem(crossing(0).build());
        Clock over = Clock.of(Duration.ZERO, Duration.ZERO, () -> true);
        Incumbent incumbent = new Incumbent(
                problem, new Objective.Nash(problem.entitlements()), Demands.of(problem, Notion.EF1), over);
        Allocation only =
                new Allocation(new int[][] {{0, 31}, IntStream.range(1, 31).toArray()});

        assertThat(incumbent.offer(only, "test")).isEqualTo(Incumbent.Reception.DOUBTFUL);
        incumbent.exhaust("test");
        assertThat(incumbent.isSettled()).isFalse();
    }

    @Test
    void cpSatAloneProvesATinyNashOptimum() {
        Instance instance = Evenhand.parse("""
                {"values": [[1, 1, 0, 2], [0, 0, 1, 0], [1, 1, 0, 1]],
                 "categories": [{"goods": ["g1", "g4"], "max": 1}, {"goods": ["g2", "g3"], "max": 1}]}""");
        assertThat(Evenhand.solve(instance, OPTIONS.withRule(Rule.NASH).withMethod(Method.CP_SAT))
                        .status())
                .isEqualTo(Status.OPTIMAL);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void answersSurviveValuesThatFillTheWholeRange(Method method) {
        List<Shape> shapes = List.of(Shape.values());
        Samples.seeds(shapes.size()).forEach(seed -> {
            Sample sample = Samples.stretched(Samples.small(shapes.get(seed % shapes.size()), seed), seed);
            Audit audit = new Audit(sample);
            assertThat(audit.instance.roundedTo()).isEmpty();
            for (Rule rule : List.of(Rule.AUTO, Rule.MMS, Rule.LEXIMIN, Rule.UTILITARIAN)) {
                assertThatCode(() -> audit.solve(
                                OPTIONS.withMethod(method).withRule(rule).withCertify(rule == Rule.AUTO)))
                        .as("%s %s", rule, sample)
                        .doesNotThrowAnyException();
            }
        });
    }

    @Test
    void moreCopiesThanCanBeAddedUpAreRefused() {
        Instance instance = Evenhand.parse("{\"values\":[[500000000000000000],[1]]}");
        assertThatThrownBy(() -> Evenhand.certify(instance, Map.of("a1", Collections.nCopies(40, "g1")), OPTIONS))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("40 times");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "NASH", "LEXIMIN", "UTILITARIAN"})
    void withNoTimeARuleIsNoWorseThanEf1AndGivesNothingUnwanted(Rule rule) {
        Samples.seeds(8).forEach(seed -> {
            Instance instance = Samples.courses(30, 12, seed).instance();
            Problem problem = Inside.problem(instance);
            Options hurried = OPTIONS.withTimeLimit(Duration.ZERO);
            Result quick = Evenhand.solve(instance, OPTIONS.withRule(Rule.EF1));
            Result result = Evenhand.solve(instance, hurried.withRule(rule));

            assertThat(Rules.of(rule)
                            .objective(problem, List.of())
                            .compare(utilities(problem, result), utilities(problem, quick)))
                    .isNotNegative();
            for (Result each : List.of(quick, result)) {
                each.allocation()
                        .forEach((agent, goods) -> assertThat(goods)
                                .allMatch(good -> instance.value(agent, good).signum() > 0));
            }
        });
    }

    private static long[] utilities(Problem problem, Result result) {
        return Allocation.named(problem, result.allocation(), "allocation").utilities(problem);
    }

    @Test
    void cpSatKeepsTheLaterStagesOfAWeightedLeximinWithLargeCosts() {
        Instance chores = Evenhand.parse("""
     {"values": [[0, 1e12], [0, 1e12], [2e11, 4e11]], "chores": true, "entitlements": {"a3": 3}, "copies": {"g2": 3}}""");
        assertThat(Evenhand.solve(
                                chores,
                                Options.defaults().withRule(Rule.LEXIMIN).withMethod(Method.CP_SAT))
                        .allocation())
                .containsEntry("a3", List.of("g2"));
    }
}
