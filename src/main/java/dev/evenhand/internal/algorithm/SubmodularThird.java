package dev.evenhand.internal.algorithm;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Structure;
import dev.evenhand.internal.time.Clock;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * At least a third of every maximin share under disjoint categories, in polynomial time and with no share computed:
 * Theorem 2 of Biswas and Barman. An agent's value F for a set is that of its best feasible part, which is submodular,
 * and the local search of Ghodsi and others (2018) divides the goods under these values with no limits.
 */
public final class SubmodularThird {
    private static final int UNITS_SCANNED_PER_STEP = 64;

    private final Problem problem;
    private final int n;
    private final int[] goodOf;
    private final int[] blockOf;
    private final int[] limits;
    private final long[] estimates;
    private final int[][] preferences;
    /** Who holds each unit, or -1. */
    private final int[] owner;
    /** Per agent and block, the units that count towards F. A unit that stops counting goes back to the pool. */
    private final List<Map<Integer, IntArrayList>> held = new ArrayList<>();

    private final long[] values;
    private final boolean[] departed;

    private SubmodularThird(Problem problem, Clock clock) {
        this.problem = problem;
        n = problem.agentCount();
        List<Structure.Block> blocks = problem.structure().blocks().orElseThrow();
        goodOf = blocks.stream()
                .flatMapToInt(block -> Arrays.stream(block.units()))
                .toArray();
        int[] blockOfGood = Blocks.blockOf(problem);
        blockOf = Arrays.stream(goodOf).map(good -> blockOfGood[good]).toArray();
        limits = blocks.stream().mapToInt(Structure.Block::limit).toArray();
        estimates = new long[n];
        preferences = new int[n][];
        owner = new int[goodOf.length];
        values = new long[n];
        departed = new boolean[n];
        for (int agent = 0; agent < n; agent++) {
            clock.abortIfLate();
            long[] unitValues = new long[goodOf.length];
            for (int unit = 0; unit < goodOf.length; unit++) {
                unitValues[unit] = limits[blockOf[unit]] == 0 ? 0 : value(agent, unit);
            }
            preferences[agent] = Order.descending(
                    unitValues,
                    IntStream.range(0, goodOf.length)
                            .filter(unit -> unitValues[unit] > 0)
                            .toArray());
            estimates[agent] = preferences[agent].length < n
                    ? 0
                    : Arrays.stream(unitValues).sum() / n;
            held.add(new TreeMap<>());
        }
    }

    /** If the time runs out it is empty, or ends in {@link OutOfTime}. */
    public static Optional<Allocation> allocate(Problem problem, Clock clock) {
        SubmodularThird rule = new SubmodularThird(problem, clock);
        for (int stuck = rule.attempt(clock); stuck >= 0; stuck = rule.attempt(clock)) {
            if (!clock.spend(rule.owner.length)) {
                return Optional.empty();
            }
            // A stuck agent's estimate is above their share by the factor 1 + 1/(3n), so it stays an upper bound.
            long estimate = rule.estimates[stuck];
            rule.estimates[stuck] = estimate - (estimate + 3L * rule.n) / (3L * rule.n + 1);
        }
        IntArrayList[] bundles = Allocation.emptyBundles(rule.n);
        for (int unit = 0; unit < rule.owner.length; unit++) {
            if (rule.owner[unit] >= 0) {
                bundles[rule.owner[unit]].add(rule.goodOf[unit]);
            }
        }
        return Optional.of(Blocks.complete(problem, bundles));
    }

    /** Gives everyone a third of their estimate, or returns an agent whose estimate is too high. */
    private int attempt(Clock clock) {
        Arrays.fill(owner, -1);
        Arrays.fill(values, 0);
        held.forEach(Map::clear);
        for (int agent = 0; agent < n; agent++) {
            departed[agent] = estimates[agent] == 0 || takesSingleGood(agent);
        }
        while (true) {
            int worst = -1;
            for (int agent = 0; agent < n; agent++) {
                if (!departed[agent]
                        && 3 * values[agent] < estimates[agent]
                        && (worst < 0
                                || (double) values[agent] / estimates[agent]
                                        < (double) values[worst] / estimates[worst])) {
                    worst = agent;
                }
            }
            if (worst < 0 || !clock.spend(n) || !improve(worst, clock)) {
                return worst;
            }
        }
    }

    private boolean takesSingleGood(int agent) {
        for (int unit : preferences[agent]) {
            if (owner[unit] < 0) {
                boolean enough = 3 * value(agent, unit) >= estimates[agent];
                owner[unit] = enough ? agent : -1;
                return enough;
            }
        }
        return false;
    }

    /** Moves a unit to the agent if that raises the sum of min(F/estimate, 2/3) by 1/(3m). */
    private boolean improve(int agent, Clock clock) {
        for (int unit : preferences[agent]) {
            int giver = owner[unit];
            if (!clock.spend(1 + limits[blockOf[unit]] / UNITS_SCANNED_PER_STEP)) {
                return false;
            }
            if (giver == agent || (giver >= 0 && departed[giver])) {
                continue;
            }
            int displaced = displacedBy(agent, unit);
            long gain = value(agent, unit) - (displaced < 0 ? 0 : value(agent, displaced));
            if (gain > 0 && raisesSum(agent, gain, giver, unit)) {
                if (giver >= 0) {
                    release(unit);
                }
                if (displaced >= 0) {
                    release(displaced);
                }
                owner[unit] = agent;
                values[agent] += value(agent, unit);
                unitsOf(agent, unit).add(unit);
                return true;
            }
        }
        return false;
    }

    /** The gain is never capped: the agent is below a third, and so is every single good. */
    private boolean raisesSum(int agent, long gain, int giver, int unit) {
        long scale = giver < 0 ? 1 : estimates[giver];
        long loss = giver < 0
                ? 0
                : Math.min(3 * values[giver], 2 * scale)
                        - Math.min(3 * (values[giver] - value(giver, unit)), 2 * scale);
        if (3.0 * gain / estimates[agent] < 0.999 * loss / scale) {
            return false;
        }
        BigInteger rise = times(3 * gain, scale).subtract(times(loss, estimates[agent]));
        return rise.multiply(BigInteger.valueOf(owner.length)).compareTo(times(scale, estimates[agent])) >= 0;
    }

    private static BigInteger times(long a, long b) {
        return BigInteger.valueOf(a).multiply(BigInteger.valueOf(b));
    }

    private int displacedBy(int agent, int unit) {
        IntArrayList units = unitsOf(agent, unit);
        int least = -1;
        for (int k = 0; units.size() == limits[blockOf[unit]] && k < units.size(); k++) {
            least = least < 0 || value(agent, units.get(k)) < value(agent, least) ? units.get(k) : least;
        }
        return least;
    }

    private void release(int unit) {
        values[owner[unit]] -= value(owner[unit], unit);
        unitsOf(owner[unit], unit).removeElement(unit);
        owner[unit] = -1;
    }

    private IntArrayList unitsOf(int agent, int unit) {
        return held.get(agent).computeIfAbsent(blockOf[unit], block -> new IntArrayList());
    }

    private long value(int agent, int unit) {
        return problem.value(agent, goodOf[unit]);
    }
}
