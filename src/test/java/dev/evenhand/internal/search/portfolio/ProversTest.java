package dev.evenhand.internal.search.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.evenhand.Inside;
import dev.evenhand.internal.algorithm.MatroidPartition;
import dev.evenhand.internal.check.kernel.Kernel;
import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.fairness.MaximinShare;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.RuleDefinition;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.proof.Claim;
import dev.evenhand.internal.proof.Proof;
import dev.evenhand.internal.proof.Subject;
import dev.evenhand.internal.rule.Rules;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.flow.Flows;
import dev.evenhand.internal.search.price.BranchAndPrice;
import dev.evenhand.internal.search.price.PriceProver;
import dev.evenhand.internal.search.share.ShareSearch;
import dev.evenhand.internal.search.share.SplitSearch;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Requirement;
import dev.evenhand.model.Rule;
import dev.evenhand.reference.Exhaustive;
import dev.evenhand.reference.Sample;
import dev.evenhand.reference.Samples;
import dev.evenhand.reference.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Local search usually finds the optimum first, which would hide a prover that prunes too much. So here each prover
 * starts alone, from the worst allocation or from none, and must reach what exhaustive search reaches.
 */
class ProversTest {
    private static final List<Rule> RULES = List.of(Rule.NASH, Rule.MMS, Rule.LEXIMIN, Rule.UTILITARIAN);

    private static final List<List<Requirement>> REQUIREMENTS = List.of(
            List.of(),
            List.of(),
            List.of(Requirement.EF1),
            List.of(Requirement.EFX),
            List.of(Requirement.EF),
            List.of(Requirement.PROP),
            List.of(Requirement.MMS));

    private static Clock ample() {
        return Clock.unlimited();
    }

    private static IntStream seeds() {
        return Samples.seeds(360);
    }

    private static Sample sample(int seed) {
        List<Shape> shapes = List.of(Shape.values());
        Sample sample = Samples.small(shapes.get(seed % shapes.size()), seed);
        return seed % 7 == 0 ? Samples.stretched(sample, seed) : sample;
    }

    private static void byPrices(Incumbent incumbent) {
        BranchAndPrice prices = new BranchAndPrice(incumbent, new SplittableRandom(1));
        // Short runs, so that it is often stopped and taken up again.
        for (long steps = 200; !incumbent.isExhausted(); steps *= 2) {
            prices.run(0, ample().limit(steps));
        }
    }

    private static void byFlow(Incumbent incumbent) {
        Flows.run(incumbent, incumbent.best(), ample());
    }

    /** One instance with its truth. */
    private record Trial(Problem problem, Exhaustive truth) {
        static Trial of(Sample sample) {
            return new Trial(Inside.problem(sample.instance()), new Exhaustive(sample));
        }

        Allocation allocation(int[] numbered) {
            return Allocation.named(problem, truth.named(numbered), "allocation");
        }

        int[] numbered(Incumbent incumbent) {
            return truth.numbered(incumbent.best().orElseThrow().byName(problem));
        }

        /** The samples' whole numbers may differ from the product's by a power of ten. */
        List<ShareEvidence> shares() {
            return truth.agents()
                    .mapToObj(agent ->
                            truth.shareInUnitsOf(agent, problem.values().scale()))
                    .map(share -> new ShareEvidence(share, share, Allocation.empty(problem), false))
                    .toList();
        }

        void assertProves(Consumer<Incumbent> prover, Rule rule, List<Requirement> requirements, boolean fromWorst) {
            RuleDefinition definition = Rules.of(rule);
            if (!definition.scope().admits(problem)) {
                return;
            }
            Incumbent incumbent = new Incumbent(
                    problem,
                    definition.objective(problem, shares()),
                    definition.demands(problem, requirements, shares()),
                    ample());
            List<int[]> lawful = truth.meeting(requirements);
            if (fromWorst && !lawful.isEmpty()) {
                incumbent.offer(allocation(Collections.min(lawful, truth.order(rule))), "start");
            }
            prover.accept(incumbent);
            assertThat(incumbent.isSettled()).isTrue();
            assertThat(incumbent.exists()).isEqualTo(!lawful.isEmpty());
            if (incumbent.exists()) {
                assertThat(truth.order(rule).compare(numbered(incumbent), Collections.max(lawful, truth.order(rule))))
                        .as("%s with %s", rule, requirements)
                        .isZero();
            }
        }

        void assertJudgesPareto(Consumer<Incumbent> prover, int[] numbered) {
            long[] base = allocation(numbered).utilities(problem);
            Incumbent incumbent =
                    new Incumbent(problem, new Objective.Improvement(base), new Demands(null, base), ample());
            incumbent.offer(allocation(numbered), "start");
            prover.accept(incumbent);
            assertThat(incumbent.isSettled()).isTrue();
            assertThat(Arrays.equals(incumbent.utilities(), base)).isEqualTo(truth.isParetoOptimal(numbered));
        }

        Stream<int[]> someAllocations() {
            return truth.feasible.isEmpty()
                    ? Stream.empty()
                    : Stream.of(
                            truth.feasible.get(truth.feasible.size() / 2),
                            Collections.max(truth.feasible, truth.order(Rule.MMS)));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theTreeReachesEveryOptimumAlone(int seed) {
        Trial trial = Trial.of(sample(seed));
        Random random = Samples.random(seed);
        for (Rule rule : RULES) {
            trial.assertProves(
                    ProversTest::byPrices,
                    rule,
                    REQUIREMENTS.get(random.nextInt(REQUIREMENTS.size())),
                    random.nextBoolean());
        }
        trial.someAllocations().forEach(allocation -> trial.assertJudgesPareto(ProversTest::byPrices, allocation));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theTreeAndTheSplitSearchEachFindAShareAlone(int seed) {
        Trial trial = Trial.of(sample(seed));
        Problem doubles = MaximinShare.problem(trial.problem, 0);
        List<Consumer<Incumbent>> provers = new ArrayList<>(List.of(ProversTest::byPrices));
        if (SplitSearch.suits(doubles)) {
            provers.add(incumbent -> SplitSearch.forWorst(incumbent, ample()));
        }
        for (Consumer<Incumbent> prover : trial.truth.feasible.isEmpty() ? List.<Consumer<Incumbent>>of() : provers) {
            Incumbent incumbent = ShareSearch.emptyIncumbent(doubles, ample());
            incumbent.offer(
                    MaximinShare.anySplit(trial.problem, trial.allocation(trial.truth.feasible.get(0))), "start");
            prover.accept(incumbent);
            assertThat(incumbent.isSettled()).isTrue();
            assertThat(incumbent
                            .merit()
                            .figure()
                            .times(Fraction.of(doubles.entitlements().of(0))))
                    .isEqualTo(trial.shares().get(0).lower());
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theSplitSearchFindsTheBestProductAlone(int seed) {
        Trial trial = Trial.of(Samples.identical(sample(seed)));
        Optional<int[]> start = trial.truth.feasible.stream()
                .filter(allocation ->
                        SplitSearch.suits(trial.problem) && trial.truth.positive(allocation) == allocation.length)
                .min(trial.truth.order(Rule.NASH));
        start.ifPresent(worst -> trial.assertProves(
                incumbent -> {
                    incumbent.offer(trial.allocation(worst), "start");
                    SplitSearch.forProduct(incumbent, ample());
                },
                Rule.NASH,
                List.of(),
                false));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aFlowFindsTheHighestSumAlone(int seed) {
        List<Shape> nested = List.of(
                Shape.FREE, Shape.DISJOINT, Shape.NESTED, Shape.MINIMUM, Shape.COPIES, Shape.CONFLICTS, Shape.CHORES);
        Sample sample = Samples.small(nested.get(seed % nested.size()), seed);
        Trial.of(seed % 5 == 0 ? Samples.stretched(sample, seed) : sample)
                .assertProves(ProversTest::byFlow, Rule.UTILITARIAN, List.of(), seed % 2 == 0);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void flowsSettleEveryRuleAloneWhenEachGetsOneGood(int seed) {
        Trial trial = Trial.of(Samples.oneEach(sample(seed), seed));
        assumeTrue(Flows.canSettle(
                trial.problem, new Objective.Nash(trial.problem.entitlements()), Demands.none(trial.problem)));
        for (Rule rule : RULES) {
            trial.assertProves(ProversTest::byFlow, rule, List.of(), seed % 2 == 0);
            trial.assertProves(
                    ProversTest::byFlow, rule, List.of(seed % 2 == 0 ? Requirement.EFX : Requirement.MMS), false);
        }
        trial.someAllocations().forEach(allocation -> trial.assertJudgesPareto(ProversTest::byFlow, allocation));
    }

    /** Too large for exhaustive search, so the tree is the second opinion. Here the flow must find the arcs that it lacks. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void flowsAgreeWithTheTreeOnLargerInstances(int seed) {
        Sample sample = seed % 2 == 0
                ? Samples.oneEach(Samples.sized(Shape.CONFLICTS, 24, 30, seed), 0)
                : Samples.sized(Shape.NESTED, 40, 120, seed);
        Problem problem = Inside.problem(sample.instance());
        for (Rule rule : seed % 2 == 0 ? List.of(Rule.NASH, Rule.LEXIMIN) : List.of(Rule.UTILITARIAN)) {
            Objective objective = Rules.of(rule).objective(problem, List.of());
            Incumbent flow = new Incumbent(problem, objective, Demands.none(problem), ample());
            MatroidPartition.run(problem, ample()).allocation().ifPresent(start -> flow.offer(start, "start"));
            Incumbent tree = flow.blank();
            byFlow(flow);
            byPrices(tree);
            assertThat(flow.isSettled()).isTrue();
            assertThat(objective.compare(flow.utilities(), tree.utilities())).isZero();
        }
    }

    /** The kernel's own exhaustion would prove all of these, and hide a transcript that fails. */
    @ParameterizedTest
    @MethodSource("seeds")
    void pricesAloneWriteProofsThatTheKernelPasses(int seed) {
        Trial trial = Trial.of(sample(seed));
        Rule drawn = RULES.get(seed / 2 % RULES.size());
        Rule rule = drawn == Rule.NASH && trial.problem.hasChores() ? Rule.AUTO : drawn;
        List<Requirement> requirements = REQUIREMENTS.get(seed / 3 % REQUIREMENTS.size());
        Demands demands = Demands.of(trial.problem, requirements, trial.shares());
        Optional<Allocation> best = trial.truth.meeting(requirements).stream()
                .max(trial.truth.order(rule))
                .map(trial::allocation);
        PriceProver prover = new PriceProver(trial.problem, best.orElse(Allocation.empty(trial.problem)), ample());
        best.map(found -> Rules.of(rule)
                        .objective(trial.problem, trial.shares())
                        .better(found.utilities(trial.problem), demands))
                .orElse(Stream.of(Goal.of(demands)))
                .forEach(goal -> {
                    Proof proof = new Proof(
                            new Claim(Subject.WHOLE, goal),
                            prover.prove(goal, ample()).orElseThrow());
                    assertThat(Kernel.check(trial.problem, proof, ample()).reason())
                            .isEmpty();
                    prover.drop();
                });
    }
}
