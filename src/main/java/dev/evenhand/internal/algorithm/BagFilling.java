package dev.evenhand.internal.algorithm;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.internal.problem.Structure;
import dev.evenhand.internal.problem.limit.Feature;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * At least n/(2n-1) of every maximin share of goods, and at most twice every share of chores.
 *
 * <p>It takes disjoint categories with one max for everyone, and O(nm log m) time plus O(n^3) a category at worst for
 * single goods. After Hummel and Hetland, "Maximin Shares Under Cardinality Constraints" (2022). It divides ranks within
 * each category, as if all agents agreed on the order, and then lets each rank's owner pick a real good.
 */
public final class BagFilling {
    public static final Scope SCOPE = Scope.DISJOINT_CATEGORIES;
    public static final Scope CHORES = SCOPE.onlyWith(Feature.CHORES);

    private static final class Ranks {
        int first;
        int size;

        int get(int position) {
            return first + position;
        }

        int takeBest() {
            size--;
            return first++;
        }

        int takeWorst() {
            return first + --size;
        }
    }

    private final Problem problem;
    private final int n;
    private final List<Structure.Block> blocks;
    /** Per block and agent, the block's units from the best. */
    private final int[][][] ranked;
    /** Per block, the ranks that nobody has yet. They are taken from the two ends only. */
    private final Ranks[] open;

    private final Clock clock;

    private final int[][] owner;
    private final IntArrayList waiting = new IntArrayList();
    private final long[] remaining;
    private final long[] targets;
    private final long[] bagValues;

    private BagFilling(Problem problem, Clock clock) {
        this.clock = clock;
        this.problem = problem;
        n = problem.agentCount();
        blocks = problem.structure().blocks().orElseThrow();
        ranked = new int[blocks.size()][n][];
        open = Stream.generate(Ranks::new).limit(blocks.size()).toArray(Ranks[]::new);
        owner = new int[blocks.size()][];
        remaining = new long[n];
        targets = new long[n];
        bagValues = new long[n];
        for (int b = 0; b < blocks.size(); b++) {
            // With leftovers a block may be larger than all bundles together: only its best ranks count.
            owner[b] = new int
                    [(int) Math.min(
                            blocks.get(b).units().length,
                            (long) n * blocks.get(b).limit())];
            open[b].size = owner[b].length;
            for (int agent = 0; agent < n; agent++) {
                clock.abortIfLate();
                ranked[b][agent] =
                        Order.descending(problem.row(agent), blocks.get(b).units());
                for (int rank = 0; rank < owner[b].length; rank++) {
                    remaining[agent] += value(agent, b, rank);
                }
            }
        }
        IntStream.range(0, n).forEach(waiting::add);
    }

    /** It may end in {@link OutOfTime}. */
    public static Allocation allocate(Problem problem, Clock clock) {
        BagFilling rule = new BagFilling(SCOPE.require(problem), clock);
        do {
            rule.renewTargets();
        } while (rule.waiting.size() > 1 && rule.giveSingleGood());
        while (!rule.waiting.isEmpty()) {
            rule.fillBag();
        }
        return rule.pickRealGoods();
    }

    /**
     * An agent accepts their average cost plus their dearest chore, each of which is at most their share. A bag that has
     * just come within that for somebody still costs everyone who waits their average. It may end in {@link OutOfTime}.
     */
    public static Allocation allocateChores(Problem problem, Clock clock) {
        BagFilling rule = new BagFilling(CHORES.require(problem), clock);
        Arrays.setAll(
                rule.targets,
                agent -> rule.remaining[agent] / rule.n
                        + IntStream.range(0, problem.goodCount())
                                .filter(good -> problem.supply(good) > 0)
                                .mapToLong(good -> problem.value(agent, good))
                                .min()
                                .orElse(0));
        while (!rule.waiting.isEmpty()) {
            rule.fillBag();
        }
        return rule.pickRealGoods();
    }

    private void renewTargets() {
        BigInteger divisor = BigInteger.valueOf((2L * n - 1) * waiting.size());
        for (int agent : waiting.toArray()) {
            targets[agent] = BigInteger.valueOf(remaining[agent] * n)
                    .add(divisor)
                    .subtract(BigInteger.ONE)
                    .divide(divisor)
                    .longValueExact();
        }
    }

    private boolean giveSingleGood() {
        clock.abortIfLate();
        for (int agent : waiting.toArray()) {
            for (int b = 0; b < open.length; b++) {
                if (open[b].size > 0 && value(agent, b, open[b].get(0)) >= targets[agent]) {
                    give(agent, b, open[b].takeBest());
                    for (int each = 0; each < open.length; each++) {
                        while (open[each].size
                                > (waiting.size() - 1L) * blocks.get(each).limit()) {
                            give(agent, each, open[each].takeWorst());
                        }
                    }
                    waiting.removeElement(agent);
                    return true;
                }
            }
        }
        return false;
    }

    /** Of each block the bag holds some of the highest open ranks and some of the lowest. It starts at its worst, and trades up. */
    private void fillBag() {
        clock.abortIfLate();
        int agents = waiting.size();
        int[] high = new int[open.length];
        int[] low = new int[open.length];
        Arrays.fill(bagValues, 0);
        for (int b = 0; b < open.length; b++) {
            while (low[b] < (open[b].size + (problem.hasChores() ? agents - 1 : 0)) / agents) {
                count(b, open[b].size - ++low[b], 1);
            }
        }
        int taker = agents == 1 ? waiting.get(0) : satisfied();
        for (int b = 0; b < open.length; b++) {
            while (taker < 0 && low[b] > 0) {
                count(b, open[b].size - low[b]--, -1);
                count(b, high[b]++, 1);
                taker = satisfied();
            }
        }
        for (int b = 0; b < open.length && taker < 0; b++) {
            if (open[b].size % agents != 0) {
                if (problem.hasChores()) {
                    count(b, --high[b], -1);
                } else {
                    count(b, high[b]++, 1);
                }
                taker = satisfied();
            }
        }
        if (taker < 0) {
            throw new IllegalStateException("Bag filling met nobody's target.");
        }
        for (int b = 0; b < open.length; b++) {
            for (int k = 0; k < high[b] + low[b]; k++) {
                give(taker, b, k < high[b] ? open[b].takeBest() : open[b].takeWorst());
            }
        }
        waiting.removeElement(taker);
    }

    private void count(int block, int position, int sign) {
        for (int k = 0; k < waiting.size(); k++) {
            bagValues[waiting.get(k)] += sign * value(waiting.get(k), block, open[block].get(position));
        }
    }

    private int satisfied() {
        for (int k = 0; k < waiting.size(); k++) {
            if (bagValues[waiting.get(k)] >= targets[waiting.get(k)]) {
                return waiting.get(k);
            }
        }
        return -1;
    }

    private void give(int agent, int block, int rank) {
        owner[block][rank] = agent;
        for (int each = 0; each < n; each++) {
            remaining[each] -= value(each, block, rank);
        }
    }

    private long value(int agent, int block, int rank) {
        return problem.value(agent, ranked[block][agent][rank]);
    }

    private Allocation pickRealGoods() {
        IntArrayList[] bundles = Allocation.emptyBundles(n);
        int[] taken = new int[problem.goodCount()];
        for (int b = 0; b < owner.length; b++) {
            clock.abortIfLate();
            int[] next = new int[n];
            for (int agent : owner[b]) {
                int[] goods = ranked[b][agent];
                while (taken[goods[next[agent]]] == problem.supply(goods[next[agent]])) {
                    next[agent]++;
                }
                taken[goods[next[agent]]]++;
                bundles[agent].add(goods[next[agent]]);
            }
        }
        return Allocation.of(bundles);
    }
}
