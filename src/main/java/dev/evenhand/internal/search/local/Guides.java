package dev.evenhand.internal.search.local;

import dev.evenhand.internal.fairness.Objective;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** For each objective, a sum of scores that mostly rises with it, to guide local search from the given values. */
public final class Guides implements Objective.Cases<LocalSearch.Score> {
    /** In place of the logarithm of 0: worse than any one trade can make up for. */
    private static final double LOG_OF_NOTHING = -20;

    /** The higher, the more a score looks to the worst off alone, and the harder it is to climb. */
    private static final double STEEPNESS = 8;

    /** Puts those scores on the scale that the temperatures suit. */
    private static final double HEIGHT = 0.25;

    private final long[] utilities;

    private Guides(long[] utilities) {
        this.utilities = utilities;
    }

    public static LocalSearch.Score of(Objective objective, long[] utilities) {
        return objective.match(new Guides(utilities));
    }

    /** Balanced allocations meet demands most often. */
    @Override
    public LocalSearch.Score any() {
        return nash();
    }

    @Override
    public LocalSearch.Score nash() {
        return (agent, utility) -> utility == 0 ? LOG_OF_NOTHING : Math.log((double) utility);
    }

    /** Whatever meets the floors and has a higher product is an improvement. */
    @Override
    public LocalSearch.Score improvement(Objective.Improvement objective) {
        return nash();
    }

    @Override
    public LocalSearch.Score sum() {
        double mean = Math.max(1, Arrays.stream(utilities).average().orElse(1));
        return (agent, utility) -> utility / mean;
    }

    @Override
    public LocalSearch.Score leximin() {
        return favouringLow(LongStream.generate(() -> 1).limit(utilities.length).toArray());
    }

    @Override
    public LocalSearch.Score maximin(Objective.Maximin objective) {
        return favouringLow(objective.weights());
    }

    private LocalSearch.Score favouringLow(long[] weights) {
        double worst = IntStream.range(0, weights.length)
                .filter(agent -> weights[agent] > 0 && utilities[agent] > 0)
                .mapToDouble(agent -> (double) utilities[agent] / weights[agent])
                .min()
                .orElse(1);
        return (agent, utility) ->
                weights[agent] == 0 ? 0 : -HEIGHT * Math.exp(STEEPNESS * (1 - utility / (worst * weights[agent])));
    }
}
