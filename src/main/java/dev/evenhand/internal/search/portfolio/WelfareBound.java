package dev.evenhand.internal.search.portfolio;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.fairness.Welfare;
import dev.evenhand.internal.problem.Entitlements;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.matroid.Matchings;
import dev.evenhand.internal.search.Wholes;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Bounds on Nash welfare that need no search. */
final class WelfareBound {
    private WelfareBound() {}

    /** No more agents than this can have a positive value, by a matching of agents to copies if there is time. */
    static int mostPositive(Problem problem, Clock clock) {
        try {
            return matchable(problem, clock);
        } catch (OutOfTime e) {
            return problem.agentCount();
        }
    }

    private static int matchable(Problem problem, Clock clock) {
        int n = problem.agentCount();
        int[] first = new int[problem.goodCount() + 1];
        for (int good = 0; good < problem.goodCount(); good++) {
            first[good + 1] = first[good] + Math.min(n, problem.supply(good));
        }
        // An agent with n copies to choose from is matched whatever the others take.
        List<int[]> choosy = new ArrayList<>();
        for (int agent = 0; agent < n; agent++) {
            clock.abortIfLate();
            IntArrayList choices = new IntArrayList();
            for (int good = 0; good < problem.goodCount() && choices.size() < n; good++) {
                if (problem.value(agent, good) > 0 && problem.cap(agent, good) > 0) {
                    IntStream.range(first[good], first[good + 1]).forEach(choices::add);
                }
            }
            if (choices.size() < n) {
                choosy.add(choices.toArray());
            }
        }
        if (choosy.isEmpty()
                || choosy.stream().mapToLong(choices -> choices.length).sum() > 300_000) {
            return Math.min(
                    first[problem.goodCount()],
                    n
                            - (int) choosy.stream()
                                    .filter(choices -> choices.length == 0)
                                    .count());
        }
        return n - choosy.size() + Matchings.size(choosy.size(), choosy::get, clock);
    }

    /** No allocation has more welfare than this. */
    static Welfare of(Problem problem, int mostPositive) {
        if (!problem.entitlements().areEqual()) {
            long[] weights =
                    Arrays.stream(problem.entitlements().weights()).sorted().toArray();
            return new Welfare(
                    (int) Arrays.stream(weights, weights.length - mostPositive, weights.length)
                            .sum(),
                    Welfare.of(FirstChoice.values(problem), problem.entitlements())
                            .product());
        }
        long[] best = Arrays.stream(FirstChoice.values(problem)).sorted().toArray();
        Welfare alone =
                Welfare.of(Arrays.copyOfRange(best, best.length - mostPositive, best.length), problem.entitlements());
        if (problem.hasIdenticalValues()) {
            return Collections.min(List.of(alone, levelled(problem, mostPositive)));
        }
        return alone;
    }

    /** With equal values: the goods above the average stand alone, and the rest is poured out evenly. */
    private static Welfare levelled(Problem problem, int bundles) {
        long[] row = problem.row(0);
        long rest = 0;
        long divisor = 0;
        for (int good = 0; good < row.length; good++) {
            rest += row[good] * problem.supply(good);
            divisor = Wholes.gcd(divisor, row[good]);
        }
        int left = bundles;
        BigInteger product = BigInteger.ONE;
        for (int good : Order.descending(row)) {
            for (int copy = 0; copy < problem.supply(good) && left > 1 && row[good] > rest / left; copy++) {
                product = product.multiply(BigInteger.valueOf(row[good]));
                rest -= row[good];
                left--;
            }
        }
        return new Welfare(
                bundles,
                left == 0 || divisor == 0
                        ? product
                        : product.multiply(Wholes.evenProduct(rest / divisor, left))
                                .multiply(BigInteger.valueOf(divisor).pow(left)));
    }

    /**
     * A bound on the logarithm of the product when all agents are positive: the dual of the Eisenberg-Gale program,
     * which divides goods and ignores the limits. Each pass over the values brings it closer.
     */
    static double fractional(Problem problem, long[] utilities, Clock clock) {
        Entitlements weights = problem.entitlements();
        double whole = (double) weights.total();
        double[] slopes = IntStream.range(0, utilities.length)
                .mapToDouble(agent -> (double) weights.of(agent) / Math.max(1, utilities[agent]))
                .toArray();
        double lowest = Double.POSITIVE_INFINITY;
        for (int pass = 1; pass == 1 || clock.spend((long) slopes.length * problem.goodCount() / 4); pass++) {
            double[] prices = new double[problem.goodCount()];
            int[] buyers = new int[prices.length];
            for (int agent = 0; agent < slopes.length; agent++) {
                long[] row = problem.row(agent);
                for (int good = 0; good < prices.length; good++) {
                    if (row[good] * slopes[agent] > prices[good] && problem.cap(agent, good) > 0) {
                        prices[good] = row[good] * slopes[agent];
                        buyers[good] = agent;
                    }
                }
            }
            double[] spent = new double[slopes.length];
            for (int good = 0; good < prices.length; good++) {
                spent[buyers[good]] += prices[good] * problem.supply(good);
            }
            double total = Arrays.stream(spent).sum();
            double bound = whole * Math.log(total / whole)
                    - IntStream.range(0, slopes.length)
                            .mapToDouble(agent -> weights.of(agent) * Math.log(slopes[agent] / weights.of(agent)))
                            .sum();
            // Far more than the rounding errors of these sums.
            lowest = Math.min(lowest, total > 0 ? bound + 1e-8 * whole : lowest);
            if (pass == 200) {
                break;
            }
            double stride = 0.02 / pass;
            Arrays.setAll(
                    slopes,
                    agent -> slopes[agent]
                            * (1
                                    + stride
                                            * Math.max(
                                                    -1,
                                                    1
                                                            - spent[agent]
                                                                    * whole
                                                                    / weights.of(agent)
                                                                    / Math.max(total, 1e-9))));
        }
        return lowest;
    }
}
