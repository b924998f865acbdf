package dev.evenhand.internal.search.local;

import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.Ranking;
import dev.evenhand.internal.problem.Entitlements;
import dev.evenhand.internal.problem.Problem;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** For each objective, sums that mostly rise with it, to follow one after the other. Each suits the values that it is given. */
final class Guides implements Objective.Cases<List<Function<long[], Guide>>> {
    /** In place of the logarithm of 0: worse than any one trade can make up for. */
    private static final double LOG_OF_NOTHING = -20;

    /** The higher, the more a sum looks to the worst off alone, and the harder it is to climb. */
    private static final List<Double> STEEPNESSES = List.of(8.0, 32.0, 128.0, 512.0);

    /** Puts those sums on the scale that the temperatures suit. */
    private static final double HEIGHT = 0.25;

    /** Beyond this power the curve goes on straight, so that doubles can still tell small gains beside it. */
    private static final double HIGHEST_POWER = 10;

    /** In leaning, a value of 1 counts this many times all that balance can gain, if doubles have the digits for it. */
    private static final double UNIT_OVER_BALANCE = 20;

    private static final double LARGEST_LEANING_SUM = 1e7;

    private final Problem problem;

    private Guides(Problem problem) {
        this.problem = problem;
    }

    static List<Function<long[], Guide>> of(Problem problem, Objective objective) {
        return objective.match(new Guides(problem));
    }

    /** Balanced allocations meet demands most often. */
    @Override
    public List<Function<long[], Guide>> any() {
        return problem.hasChores()
                ? maximin(Ranking.byPartOfTotal(problem)).subList(0, 1)
                : nash(problem.entitlements());
    }

    @Override
    public List<Function<long[], Guide>> nash(Entitlements entitlements) {
        double mean = (double) entitlements.total() / problem.agentCount();
        return List.of(utilities -> (agent, utility) ->
                entitlements.of(agent) / mean * (utility == 0 ? LOG_OF_NOTHING : Math.log((double) utility)));
    }

    /** Whatever meets the floors and has a higher product or sum is an improvement. */
    @Override
    public List<Function<long[], Guide>> improvement(Objective.Improvement objective) {
        return problem.hasChores() ? sum() : nash(problem.entitlements());
    }

    @Override
    public List<Function<long[], Guide>> sum() {
        return List.of(utilities -> {
            double mean = mean(utilities);
            return (agent, utility) -> utility / mean;
        });
    }

    private static double mean(long[] utilities) {
        return Math.max(1, Math.abs(Arrays.stream(utilities).average().orElse(1)));
    }

    @Override
    public List<Function<long[], Guide>> leximin(Ranking ranking) {
        return maximin(ranking);
    }

    @Override
    public List<Function<long[], Guide>> maximin(Ranking ranking) {
        return STEEPNESSES.stream()
                .<Function<long[], Guide>>map(steepness -> utilities -> favouringLow(ranking, steepness, utilities))
                .toList();
    }

    private static Guide favouringLow(Ranking ranking, double steepness, long[] utilities) {
        double[] divisors = IntStream.range(0, utilities.length)
                .mapToDouble(agent -> ranking.divisor(agent).approximately())
                .toArray();
        double worst = IntStream.range(0, divisors.length)
                .filter(agent -> divisors[agent] > 0 && utilities[agent] != 0)
                .mapToDouble(agent -> utilities[agent] / divisors[agent])
                .min()
                .orElse(1);
        return (agent, utility) -> divisors[agent] == 0
                ? 0
                : -HEIGHT * curve(steepness * (worst - utility / divisors[agent]) / Math.abs(worst));
    }

    private static double curve(double power) {
        return power <= HIGHEST_POWER
                ? Math.exp(power)
                : Math.exp(HIGHEST_POWER) * (1 + Math.log(1 + power - HIGHEST_POWER));
    }

    /** The sum of values, and among equal sums the worst off. */
    static List<Function<long[], Guide>> sumThenBalance(Ranking ranking) {
        return Stream.of(2.0, 12.0)
                .<Function<long[], Guide>>map(steepness -> utilities -> {
                    double[] divisors = IntStream.range(0, utilities.length)
                            .mapToDouble(agent -> ranking.divisor(agent).approximately())
                            .toArray();
                    DoubleSummaryStatistics ratios = IntStream.range(0, utilities.length)
                            .mapToDouble(agent -> utilities[agent] / divisors[agent])
                            .summaryStatistics();
                    double width = Math.max(Math.abs(ratios.getAverage()), Double.MIN_NORMAL) / steepness;
                    double unit = Math.min(
                            UNIT_OVER_BALANCE,
                            LARGEST_LEANING_SUM
                                    / Math.max(
                                            1,
                                            Arrays.stream(utilities)
                                                    .map(Math::abs)
                                                    .max()
                                                    .orElse(1)));
                    return (agent, utility) -> unit * utility
                            - Math.exp(Math.min(1, (ratios.getMin() - utility / divisors[agent]) / width));
                })
                .toList();
    }
}
