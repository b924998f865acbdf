package dev.evenhand.internal.algorithm;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.internal.time.Clock;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * At least a third of every maximin share, with no share computed.
 *
 * <p>It takes disjoint categories with one max for everyone, and polynomial time: O(nm) moves for each of O(n^2 log V)
 * guesses at the shares, where V is the largest total. This is Theorem 2 of Biswas and Barman. Under the valuations
 * {@link SubmodularValuation F} with no limits the shares are the same (their Lemma 4), and the local search of Ghodsi
 * and others, "Fair Allocation of Indivisible Goods: Improvement and Generalization" (2018), gives a third of them.
 */
public final class SubmodularThird {
    public static final Scope SCOPE = Scope.DISJOINT_CATEGORIES;

    private static final int NOBODY = -1;
    private static final int UNITS_SCANNED_PER_STEP = 64;

    /** A move that fails in doubles by a thousandth fails exactly too, as they are right to fifteen digits. */
    private static final double CLEARLY_LESS = 0.999;

    private final int n;
    private final SubmodularValuation.Units units;
    private final SubmodularValuation[] f;
    private final Clock clock;

    /** Never below the agent's share. */
    private final long[] estimates;

    private final int[][] preferences;
    private final int[] owner;
    private final boolean[] departed;

    private SubmodularThird(Problem problem, Clock clock) {
        this.clock = clock;
        n = problem.agentCount();
        units = SubmodularValuation.Units.of(problem);
        f = new SubmodularValuation[n];
        estimates = new long[n];
        preferences = new int[n][];
        owner = new int[units.count()];
        departed = new boolean[n];
        long[] alone = new long[units.count()];
        for (int agent = 0; agent < n; agent++) {
            clock.abortIfLate();
            f[agent] = new SubmodularValuation(units, problem.row(agent));
            Arrays.setAll(alone, f[agent]::of);
            preferences[agent] = Order.descending(
                    alone,
                    IntStream.range(0, alone.length)
                            .filter(unit -> alone[unit] > 0)
                            .toArray());
            estimates[agent] =
                    preferences[agent].length < n ? 0 : Arrays.stream(alone).sum() / n;
        }
    }

    /** If the time runs out it is empty, or ends in {@link OutOfTime}. */
    public static Optional<Allocation> allocate(Problem problem, Clock clock) {
        SubmodularThird search = new SubmodularThird(SCOPE.require(problem), clock);
        for (int stuck = search.giveEachAThird(); stuck != NOBODY; stuck = search.giveEachAThird()) {
            if (!clock.spend(search.owner.length)) {
                return Optional.empty();
            }
            search.lowerEstimate(stuck);
        }
        IntArrayList[] bundles = Allocation.emptyBundles(search.n);
        for (int unit = 0; unit < search.owner.length; unit++) {
            if (search.owner[unit] != NOBODY) {
                bundles[search.owner[unit]].add(search.units.goodOf()[unit]);
            }
        }
        return Optional.of(Blocks.complete(problem, bundles));
    }

    /** A stuck agent's estimate is above their share by the factor 1 + 1/(3n), so it stays an upper bound. */
    private void lowerEstimate(int stuck) {
        estimates[stuck] -= (estimates[stuck] + 3L * n) / (3L * n + 1);
    }

    /** Gives everyone a third of their estimate, or returns an agent whose estimate is too high. */
    private int giveEachAThird() {
        Arrays.fill(owner, NOBODY);
        for (int agent = 0; agent < n; agent++) {
            f[agent].clear();
            departed[agent] = estimates[agent] == 0 || takesSingleGood(agent);
        }
        int worst = furthestBelowAThird();
        while (worst != NOBODY && clock.spend(n) && improve(worst)) {
            worst = furthestBelowAThird();
        }
        return worst;
    }

    private int furthestBelowAThird() {
        int worst = NOBODY;
        for (int agent = 0; agent < n; agent++) {
            if (!departed[agent]
                    && 3 * f[agent].value() < estimates[agent]
                    && (worst == NOBODY || part(agent) < part(worst))) {
                worst = agent;
            }
        }
        return worst;
    }

    private double part(int agent) {
        return (double) f[agent].value() / estimates[agent];
    }

    private boolean takesSingleGood(int agent) {
        for (int unit : preferences[agent]) {
            if (owner[unit] == NOBODY) {
                boolean enough = 3 * f[agent].of(unit) >= estimates[agent];
                owner[unit] = enough ? agent : NOBODY;
                return enough;
            }
        }
        return false;
    }

    /** Moves a unit to the agent if that raises the sum of min(F/estimate, 2/3) by 1/(3m). */
    private boolean improve(int agent) {
        for (int unit : preferences[agent]) {
            int giver = owner[unit];
            if (!clock.spend(1 + units.limitOf(unit) / UNITS_SCANNED_PER_STEP)) {
                return false;
            }
            if (giver == agent || (giver != NOBODY && departed[giver])) {
                continue;
            }
            int displaced = f[agent].displacedBy(unit);
            long gain = f[agent].of(unit) - (displaced == SubmodularValuation.NONE ? 0 : f[agent].of(displaced));
            if (gain > 0 && raisesSum(agent, gain, giver, unit)) {
                release(unit);
                if (displaced != SubmodularValuation.NONE) {
                    release(displaced);
                }
                owner[unit] = agent;
                f[agent].add(unit);
                return true;
            }
        }
        return false;
    }

    /** The gain is never capped: the agent is below a third, and so is every single good. */
    private boolean raisesSum(int agent, long gain, int giver, int unit) {
        long scale = giver == NOBODY ? 1 : estimates[giver];
        long loss = giver == NOBODY
                ? 0
                : Math.min(3 * f[giver].value(), 2 * scale)
                        - Math.min(3 * (f[giver].value() - f[giver].of(unit)), 2 * scale);
        if (3.0 * gain / estimates[agent] < CLEARLY_LESS * loss / scale) {
            return false;
        }
        BigInteger rise = times(3 * gain, scale).subtract(times(loss, estimates[agent]));
        return rise.multiply(BigInteger.valueOf(owner.length)).compareTo(times(scale, estimates[agent])) >= 0;
    }

    private static BigInteger times(long a, long b) {
        return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
    }

    private void release(int unit) {
        if (owner[unit] != NOBODY) {
            f[owner[unit]].remove(unit);
            owner[unit] = NOBODY;
        }
    }
}
