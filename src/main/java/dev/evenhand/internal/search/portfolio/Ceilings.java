package dev.evenhand.internal.search.portfolio;

import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Merit;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.Ranking;
import dev.evenhand.internal.problem.Entitlements;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.stream.IntStream;

/** For each objective, a merit that nothing passes, by counting alone. */
public record Ceilings(Problem problem, Clock clock) implements Objective.Cases<Merit> {
    @Override
    public Merit any() {
        return Merit.of(Fraction.of(0));
    }

    @Override
    public Merit nash(Entitlements entitlements) {
        return Merit.of(WelfareBound.of(problem, WelfareBound.mostPositive(problem, clock)));
    }

    @Override
    public Merit improvement(Objective.Improvement objective) {
        return Merit.of(Fraction.of(1));
    }

    @Override
    public Merit sum() {
        return Merit.of(Fraction.of(highestSum()));
    }

    /** Every copy goes to whoever values it most. */
    private long highestSum() {
        long[] highest = new long[problem.goodCount()];
        Arrays.fill(highest, Long.MIN_VALUE);
        for (int agent = 0; agent < problem.agentCount(); agent++) {
            long[] row = problem.row(agent);
            for (int good = 0; good < row.length; good++) {
                highest[good] = row[good] > highest[good] && problem.cap(agent, good) > 0 ? row[good] : highest[good];
            }
        }
        return IntStream.range(0, highest.length)
                .filter(good -> highest[good] > Long.MIN_VALUE)
                .mapToLong(good -> highest[good] * problem.supply(good))
                .sum();
    }

    @Override
    public Merit leximin(Ranking ranking) {
        return maximin(ranking);
    }

    /** The worst off has no more than anyone's first choice, and no more than the average. */
    @Override
    public Merit maximin(Ranking ranking) {
        if (ranking.size() == 0) {
            return any();
        }
        long[] totals = FirstChoice.values(problem);
        int poorest = ranking.worst(totals);
        Fraction divisors = IntStream.range(0, totals.length)
                .mapToObj(ranking::divisor)
                .reduce(Fraction::plus)
                .orElseThrow();
        return Merit.of(ranking.ratio(poorest, totals[poorest]))
                .min(Merit.of(ranking.attainableUpTo(Fraction.of(highestSum()).over(divisors))));
    }
}
