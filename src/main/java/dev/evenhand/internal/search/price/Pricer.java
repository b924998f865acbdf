package dev.evenhand.internal.search.price;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.division.Bundle;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Structure;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Finds one agent's bundles with the highest score less price. A tangent to the logarithm makes that a sum of weights,
 * which the greedy algorithm maximises under a matroid: this bounds a depth-first search. Rounding only raises bounds.
 */
final class Pricer {
    /** Takes a bundle and its score less price, and returns the least that is still of interest. */
    @FunctionalInterface
    interface Sink {
        long accept(int[] goods, long surplus);
    }

    private static final long STEPS_PER_LOOK_AT_CLOCK = 10_000;
    private static final double UP = 1 + 0x1p-48;

    /** The copies of each good that the bundle must and may hold. */
    final int[] least;

    final int[] most;

    private final Market market;
    private final long[] row;
    private final long floor;
    private final long total;
    private final Bundle bundle;
    /** Obeys only limits that form a matroid. The same object if all of them do. */
    private final Bundle relaxed;

    private final int smallestSize;
    private final int largestSize;
    private final int stepsPerTest;
    private final long[] weights;
    private final IntArrayList candidates = new IntArrayList();
    private int[] order = {};
    private long[] prices = {};
    private double slope;
    private long peak;
    private long intercept;
    private long greedyValue;
    private long wanted;
    private long steps;
    private long nextLook;
    private Clock round = Clock.unlimited();
    private Sink sink = (goods, surplus) -> surplus;

    Pricer(Market market, int agent) {
        this.market = market;
        Problem problem = market.problem;
        row = problem.row(agent);
        floor = market.incumbent.demands().floors()[agent];
        total = problem.total(agent);
        bundle = new Bundle(problem, agent, market.incumbent.clock());
        Structure structure = problem.structure();
        relaxed = structure.isMatroid()
                ? bundle
                : new Bundle(
                        problem.with(problem.limits()
                                .with(
                                        problem.limits().categories().only(structure.nested()),
                                        problem.limits().independence().lifted())),
                        agent,
                        market.incumbent.clock());
        smallestSize = problem.categories().stream()
                .mapToInt(category -> category.min()[agent])
                .max()
                .orElse(0);
        least = new int[row.length];
        most = new int[row.length];
        weights = new long[row.length];
        for (int good = 0; good < row.length; good++) {
            least[good] = problem.isRequired(agent, good) ? 1 : 0;
            boolean useless = row[good] == 0 && market.freeDisposal && smallestSize == 0;
            most[good] = useless ? least[good] : problem.cap(agent, good);
        }
        for (int good = 0; good < row.length; good++) {
            while (relaxed.count(good) < most[good] && relaxed.canAdd(good)) {
                relaxed.add(good);
            }
        }
        largestSize = relaxed.size();
        relaxed.shrinkTo(0);
        stepsPerTest = problem.matroid() == null ? 1 : 4;
        slope = 1.0
                / Math.max(
                        1,
                        market.incumbent.exists() ? market.incumbent.utilities()[agent] : total / problem.agentCount());
    }

    /** An upper bound on score less price. The sink gets ever better bundles; the last is the best unless steps ran out. */
    long best(long[] newPrices, Consumer<int[]> found, long mostSteps, Clock clock) {
        long[] highest = {Market.IMPOSSIBLE};
        Sink improving = (goods, surplus) -> {
            highest[0] = surplus;
            found.accept(goods);
            // What is left out lies within rounding of the best, and is allowed for below.
            return surplus + slackOfRounding();
        };
        long unsearched = search(newPrices, Market.IMPOSSIBLE + 1, improving, mostSteps, clock);
        return Math.max(unsearched, highest[0] == Market.IMPOSSIBLE ? highest[0] : highest[0] + slackOfRounding());
    }

    private long slackOfRounding() {
        return 8 + 2L * largestSize;
    }

    /** Passes on every bundle with at least this surplus, and tells whether it got through them all. */
    boolean list(long[] newPrices, long leastSurplus, Sink each, long mostSteps, Clock clock) {
        return search(newPrices, leastSurplus, each, mostSteps, clock) == Market.IMPOSSIBLE;
    }

    /** Returns a bound on the bundles that it had no time for. */
    private long search(long[] newPrices, long leastSurplus, Sink each, long mostSteps, Clock clock) {
        prices = newPrices;
        round = clock;
        sink = each;
        wanted = leastSurplus;
        steps = mostSteps;
        long unsearched = Market.IMPOSSIBLE;
        if (floor <= total && takeForced()) {
            long bound = chooseTangent();
            int[] forced = bundle.toArray();
            long price = Arrays.stream(forced).mapToLong(good -> prices[good]).sum();
            steps = Math.max(steps, 4L * largestSize * stepsPerTest * order.length);
            long granted = steps;
            nextLook = steps - STEPS_PER_LOOK_AT_CLOCK;
            extend(0, price);
            unsearched = steps < 0 ? bound : unsearched;
            clock.spend(granted - steps + row.length / 2 + 6L * order.length);
        }
        shrinkTo(0);
        return unsearched;
    }

    private boolean takeForced() {
        candidates.elementsCount = 0;
        for (int good = 0; good < row.length; good++) {
            for (int copy = 0; copy < least[good]; copy++) {
                if (copy >= most[good] || !bundle.canAdd(good)) {
                    return false;
                }
                add(good);
            }
            for (int copy = least[good]; copy < most[good]; copy++) {
                candidates.add(good);
            }
        }
        return true;
    }

    /** Looks for the slope at which the greedy bundle lies where the tangent touches, and returns its bound. */
    private long chooseTangent() {
        long forcedPrice = 0;
        for (int k = 0; k < bundle.size(); k++) {
            forcedPrice += prices[bundle.get(k)];
        }
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double bestSlope = slope;
        long lowest = Long.MAX_VALUE;
        for (int trial = 0; trial < 10 && (trial == 0 || !round.isOver()); trial++) {
            setTangent(slope);
            long bound = intercept + rise(bundle.value()) - forcedPrice + completion(0, false);
            if (bound < lowest) {
                lowest = bound;
                bestSlope = slope;
            }
            double miss = (greedyValue + 1.0) / (peak + 1.0);
            if (greedyValue >= floor && Math.abs(miss - 1) < 0.12) {
                break;
            }
            low = miss < 1 ? slope : low;
            high = miss < 1 ? high : slope;
            if (high < low * 1.06) {
                break;
            }
            double stride = Math.pow(1.05, 1 << trial);
            slope = low == 0
                    ? slope / stride
                    : high == Double.POSITIVE_INFINITY ? slope * stride : Math.sqrt(low * high);
        }
        if (slope != bestSlope) {
            setTangent(bestSlope);
        }
        return lowest;
    }

    private void setTangent(double wishedSlope) {
        slope = Math.max(0.5 / (1.0 + total), Math.min(wishedSlope, Math.min(16, 0x1p22 / (1.0 + total))));
        peak = Math.min(total, Math.max(floor, (long) (1 / slope) - market.shift));
        intercept = Math.max(overshoot(peak), overshoot(Math.min(total, peak + 1))) + 2;
        for (int k = 0; k < candidates.size(); k++) {
            int good = candidates.get(k);
            weights[good] = rise(row[good]) - prices[good];
        }
        order = Order.descending(weights, candidates.toArray());
    }

    private long rise(long value) {
        return (long) (slope * Market.UNIT * value * UP) + 1;
    }

    private long overshoot(long value) {
        return market.score(value) - (long) (slope * Market.UNIT * value / UP);
    }

    private void extend(int next, long price) {
        long value = bundle.value();
        long score = market.score(value);
        if (score - price >= wanted && value >= floor && bundle.meetsMins()) {
            wanted = sink.accept(bundle.toArray(), score - price);
        }
        if (bundle.size() >= largestSize) {
            return;
        }
        long base = (value > peak ? score + 2 : intercept + rise(value)) - price;
        int size = bundle.size();
        for (int k = next; k < order.length && steps >= 0; k++) {
            if (steps < nextLook) {
                nextLook = steps - STEPS_PER_LOOK_AT_CLOCK;
                steps = round.isOver() ? -1 : steps;
            }
            int good = order[k];
            if (base + weights[good] * (weights[good] > 0 ? (double) (largestSize - size) : 1) * UP + 1e3 < wanted) {
                return;
            }
            steps -= stepsPerTest;
            if ((k > next && good == order[k - 1]) || !bundle.canAdd(good)) {
                continue;
            }
            if (base + completion(k, true) < wanted) {
                return;
            }
            steps -= 4 + 2L * stepsPerTest;
            add(good);
            extend(k + 1, price + prices[good]);
            shrinkTo(size);
        }
    }

    /** The most weight that goods from this position on can add. */
    private long completion(int from, boolean atLeastOne) {
        int size = relaxed.size();
        int mustReach = Math.max(smallestSize, atLeastOne ? size + 1 : 0);
        long sum = 0;
        greedyValue = relaxed.value();
        for (int k = from;
                k < order.length
                        && relaxed.size() < largestSize
                        && (weights[order[k]] > 0 || relaxed.size() < mustReach);
                k++) {
            steps -= stepsPerTest;
            if (relaxed.canAdd(order[k])) {
                sum += weights[order[k]];
                greedyValue += row[order[k]];
                if (relaxed.size() + 1 == largestSize) {
                    break;
                }
                relaxed.add(order[k]);
            }
        }
        relaxed.shrinkTo(size);
        return sum;
    }

    private void add(int good) {
        bundle.add(good);
        if (relaxed != bundle) {
            relaxed.add(good);
        }
    }

    private void shrinkTo(int size) {
        bundle.shrinkTo(size);
        relaxed.shrinkTo(size);
    }
}
