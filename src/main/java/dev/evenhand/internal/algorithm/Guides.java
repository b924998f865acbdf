package dev.evenhand.internal.algorithm;

import dev.evenhand.internal.check.Objective;
import java.util.Arrays;
import java.util.stream.IntStream;

/** For each objective, a sum of scores that mostly rises with it, to guide local search from the given values. */
public final class Guides {
    private Guides() {}

    public static LocalSearch.Score of(Objective objective, long[] utilities) {
        if (objective instanceof Objective.Sum) {
            double mean = Math.max(1, Arrays.stream(utilities).average().orElse(1));
            return (agent, utility) -> utility / mean;
        }
        if (objective instanceof Objective.Leximin) {
            double worst = Arrays.stream(utilities)
                    .filter(utility -> utility > 0)
                    .min()
                    .orElse(1);
            return (agent, utility) -> favouringLow(utility / worst);
        }
        if (objective instanceof Objective.Maximin maximin) {
            long[] weights = maximin.weights();
            double worst = IntStream.range(0, weights.length)
                    .filter(agent -> weights[agent] > 0 && utilities[agent] > 0)
                    .mapToDouble(agent -> (double) utilities[agent] / weights[agent])
                    .min()
                    .orElse(1);
            return (agent, utility) -> weights[agent] == 0 ? 0 : favouringLow(utility / (worst * weights[agent]));
        }
        return (agent, utility) -> utility == 0 ? -20 : Math.log((double) utility);
    }

    private static double favouringLow(double ratio) {
        return -Math.exp(8 * (1 - ratio)) / 4;
    }
}
