package dev.evenhand.internal.check.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.Inside;
import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Welfare;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.proof.Step;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.reference.Exhaustive;
import dev.evenhand.reference.NaiveCase;
import dev.evenhand.reference.Sample;
import dev.evenhand.reference.Samples;
import dev.evenhand.reference.Shape;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random cases of random goals, on which the kernel must say just what docs/proofs.md does. */
class KernelCasesTest {
    private static final int CASES_PER_SAMPLE = 30;
    private static final int PRICES_PER_CASE = 6;

    /** One instance, and the draws made for it. */
    private record Draws(Sample sample, Exhaustive truth, Problem problem, Random random) {
        static Draws of(int seed) {
            // A circuits matroid does not mention every good that the sample takes it to.
            List<Shape> shapes = Stream.concat(
                            Stream.of(Shape.values()), Stream.of(Shape.QUOTAS, Shape.CHORES, Shape.EVERYTHING))
                    .filter(shape -> shape != Shape.CIRCUITS)
                    .toList();
            Sample sample = Samples.coarse(Samples.tiny(shapes.get(seed % shapes.size()), seed), 2 + seed % 5);
            if (seed % 7 < 3) {
                Samples.identical(sample);
            }
            return new Draws(sample, new Exhaustive(sample), Inside.problem(sample.instance()), Samples.random(seed));
        }

        /** Near what some allocation has, where checks are close. */
        Goal goal() {
            long[] values = truth.feasible.isEmpty()
                    ? new long[sample.agents]
                    : valuesOf(truth.feasible.get(random.nextInt(truth.feasible.size())));
            Notion notion = random.nextInt(3) == 0 ? List.of(Notion.values()).get(random.nextInt(3)) : null;
            List<Goal.Level> levels = Stream.generate(
                            () -> new Goal.Level(near(values), near(new long[values.length], 1), random.nextInt(3)))
                    .limit(random.nextInt(3))
                    .toList();
            Goal goal = new Goal(
                    new Demands(
                            notion,
                            random.nextInt(5) == 0 ? Demands.none(problem).floors() : near(values, -2)),
                    levels,
                    Goal.Target.NONE);
            return switch (random.nextInt(3)) {
                case 0 -> goal;
                case 1 ->
                    goal.with(
                            Goal.Total.SUM,
                            BigInteger.valueOf(Arrays.stream(values).sum() + random.nextInt(6)));
                default ->
                    goal.with(
                            Goal.Total.PRODUCT,
                            Welfare.of(near(values), problem.entitlements())
                                    .product()
                                    .multiply(BigInteger.valueOf(random.nextInt(5))));
            };
        }

        private long[] valuesOf(int[] allocation) {
            return truth.agents().mapToLong(i -> truth.own(allocation, i)).toArray();
        }

        private long[] near(long[] values) {
            return near(values, 0);
        }

        private long[] near(long[] values, int shift) {
            int style = random.nextInt(3);
            long shared = values[0] + shift + random.nextInt(3);
            return Arrays.stream(values)
                    .map(value -> style == 0 ? value + shift + random.nextInt(3) : shared)
                    .toArray();
        }

        List<Case.Answer> answers() {
            return Stream.generate(() -> new Case.Answer(split(), random.nextBoolean()))
                    .limit(random.nextInt(4))
                    .toList();
        }

        private Step split() {
            int agent = random.nextInt(sample.agents);
            if (!problem.quotas().isEmpty() && random.nextBoolean()) {
                return new Step.Opens(random.nextInt(problem.quotas().size()));
            }
            return random.nextInt(3) == 0
                    ? new Step.Reaches(agent, problem.lowest(agent) / 2 + random.nextInt(7))
                    : new Step.Holds(
                            random.ints(1 + random.nextInt(2), 0, sample.agents).toArray(),
                            random.ints(1 + random.nextInt(2), 0, sample.goods).toArray(),
                            1 + random.nextInt(6) / 5);
        }

        Step.Prices prices(Goal goal) {
            int bits = random.nextInt(3);
            int agent = random.nextInt(sample.agents);
            return new Step.Prices(
                    bits,
                    IntStream.range(0, sample.goods)
                            .mapToObj(
                                    good -> BigInteger.valueOf((problem.value(agent, good) << random.nextInt(bits + 1))
                                            + random.nextInt(7) / 3
                                            - random.nextInt(6) / 5))
                            .toList(),
                    problem.quotas().stream()
                            .map(quota -> BigInteger.valueOf(random.nextInt(4) - 2))
                            .toList(),
                    goal.levels().stream()
                            .map(level -> BigInteger.valueOf(random.nextInt(4)))
                            .toList());
        }
    }

    /** Holds the kernel's case against the naive one. */
    private interface Check {
        void run(Draws draws, Goal goal, Case present, NaiveCase naive, boolean isLawful);
    }

    private static Effort ample() {
        return new Effort(Clock.unlimited());
    }

    private static void onCases(Check check) {
        Samples.seeds(400).forEach(seed -> {
            Draws draws = Draws.of(seed);
            for (int k = 0; k < CASES_PER_SAMPLE; k++) {
                Goal goal = draws.goal();
                List<Case.Answer> answers = draws.answers();
                NaiveCase naive = new NaiveCase(draws.sample, draws.truth, goal);
                answers.forEach(answer -> naive.assume(answer.split(), answer.yes()));
                check.run(
                        draws,
                        goal,
                        new Case(draws.problem, goal, draws.problem.firstAlike(), answers, ample()),
                        naive,
                        naive.conclude());
            }
        });
    }

    @Test
    void exhaustionFindsAnAllocationJustWhereThereIsOne() {
        onCases((draws, goal, present, naive, isLawful) -> assertThat(
                        new Exhaustion(draws.problem, Measures.of(draws.problem), goal, present, ample()).reachesGoal())
                .as("%s", draws.sample)
                .isEqualTo(naive.reachesGoal()));
    }

    @Test
    void pricesRuleOutJustWhatThePageSays() {
        onCases((draws, goal, present, naive, isLawful) -> {
            PriceCheck check = new PriceCheck(draws.problem, Measures.of(draws.problem), goal, ample());
            for (int k = 0; k < PRICES_PER_CASE; k++) {
                Step.Prices step = draws.prices(goal);
                boolean rulesOut = check.rulesOut(present, step);
                assertThat(rulesOut).as("%s %s", draws.sample, step).isEqualTo(naive.isRuledOutBy(step));
                assertThat(rulesOut && naive.reachesGoal()).isFalse();
            }
        });
    }

    @Test
    void agentsAndGoodsAreInterchangeableJustWhereThePageSays() {
        onCases((draws, goal, present, naive, isLawful) -> {
            for (int other = 0; isLawful && other < draws.sample.agents; other++) {
                assertThat(present.areAlikeAgents(0, other))
                        .as("%s", draws.sample)
                        .isEqualTo(naive.areAlikeAgents(0, other));
            }
            int good = draws.random.nextInt(draws.sample.goods);
            for (int other = 0; isLawful && other < draws.sample.goods; other++) {
                assertThat(present.areAlikeGoods(good, other))
                        .as("%s", draws.sample)
                        .isEqualTo(naive.areAlikeGoods(good, other));
            }
        });
    }

    @Test
    void thePowersOfTwoEncloseThePowerClosely() {
        Random random = Samples.random(1);
        for (int trial = 0; trial < 3000; trial++) {
            // Just beside a power of two, rounding to the wrong side shows.
            BigInteger base = trial % 2 == 0
                    ? new BigInteger(70, random).add(BigInteger.ONE)
                    : BigInteger.TWO.pow(1 + random.nextInt(70)).add(BigInteger.valueOf(random.nextInt(3) - 1));
            int squarings = random.nextInt(8);
            BigInteger power = base.pow(1 << squarings);
            int above = power.subtract(BigInteger.ONE).bitLength();
            assertThat(Powers.above(base, squarings, ample()).intValueExact()).isBetween(above, above + 1);
            assertThat(Powers.below(base, squarings, ample()).intValueExact())
                    .isBetween(power.bitLength() - 2, power.bitLength() - 1);
        }
    }
}
