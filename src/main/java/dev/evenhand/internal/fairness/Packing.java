package dev.evenhand.internal.fairness;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongArrayList;
import dev.evenhand.internal.problem.limit.Budget;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The most valuable part of some goods that one agent may hold, or an interval if the steps run out.
 *
 * <p>It takes budgets, or limits that cross, which makes it NP-hard. Goods that the same limits count form a class, of which only
 * the number taken is open: the best go first. The branch and bound uses Lagrange's bound: whatever tolls are put on
 * the limits, no part is worth more than the tolls on all the room there is, plus what each good is worth beyond its
 * tolls. Floating point only chooses the tolls, by the subgradient steps of Held, Wolfe and Crowder (1974).
 */
final class Packing {
    /** The search recurses once for each class. */
    private static final int MOST_CLASSES = 2_000;

    /** More rounds give lower bounds, at the cost of a pass over the goods each. */
    private static final int TOLL_ROUNDS = 40;

    /** How a stride shrinks after it fails to lower the bound. */
    private static final double SHORTENING = 0.8;

    private static final int STEPS_TO_CLASSIFY = 10;

    /** Tolls are whole numbers in so many parts of a unit of value, if the values leave room. */
    private static final long FINEST_SCALE = 1 << 10;

    /** No sum below passes three times the scaled total, which this keeps within a long. */
    private static final long LARGEST_TOTAL = 1L << 60;

    /** For the tolls a budget has this much room, and sizes are rounded down to suit. */
    private static final int PARTS_OF_BUDGET = 256;

    /** Goods, best first, the limits that count them, and how much of each limit's room one of them takes. */
    private record Group(int[] limits, int[] uses, IntArrayList goods) {}

    private final Holding holding;
    private final long[] row;
    private final Clock clock;
    private final long total;
    private final long scale;
    private final List<Group> groups;
    private final long[] room;
    private final long[] tolls;

    /** From each class on, what the goods are worth beyond their tolls. */
    private final long[] surplusFrom;

    private long bestValue;
    private int[] bestGoods;

    private Packing(Holding holding, long[] row, int[] goods, WorthFinder.Part start, Clock clock) {
        this.holding = holding;
        this.row = row;
        this.clock = clock;
        bestValue = start.lower();
        bestGoods = start.goods();
        total = Arrays.stream(goods).mapToLong(good -> row[good]).sum();
        scale = Math.max(1, Math.min(FINEST_SCALE, LARGEST_TOTAL / total));
        LongArrayList rooms = new LongArrayList();
        groups = classify(goods, rooms);
        room = rooms.toArray();
        tolls = new long[room.length];
        surplusFrom = new long[groups.size() + 1];
    }

    /** The goods go from the best, and the holding is empty. The part given is one that the agent may hold. */
    static WorthFinder.Part best(Holding holding, long[] row, int[] goods, WorthFinder.Part start, Clock clock) {
        Packing packing = new Packing(holding, row, goods, start, clock);
        long bound = packing.chooseTolls();
        boolean finished =
                packing.groups.size() <= MOST_CLASSES && packing.search(0, 0, bound - packing.surplusFrom[0]);
        long upper = finished ? packing.bestValue : Math.max(packing.bestValue, bound / packing.scale);
        return new WorthFinder.Part(packing.bestValue, upper, packing.bestGoods);
    }

    private List<Group> classify(int[] goods, LongArrayList rooms) {
        IntIntHashMap counts = new IntIntHashMap();
        for (int good : goods) {
            Arrays.stream(holding.categoriesOf(good)).forEach(category -> counts.addTo(category, 1));
        }
        holding.budgets().forEach(budget -> rooms.add(PARTS_OF_BUDGET));
        Map<Integer, Integer> numbers = new HashMap<>();
        Map<IntArrayList, Group> classes = new LinkedHashMap<>();
        for (int good : goods) {
            IntArrayList key = IntArrayList.from(
                    IntStream.range(0, holding.budgets().size()).toArray());
            for (int category : holding.categoriesOf(good)) {
                if (counts.get(category) > holding.max(category)) {
                    key.add(numbers.computeIfAbsent(category, unused -> {
                        rooms.add(holding.max(category));
                        return rooms.size() - 1;
                    }));
                }
            }
            int[] limits = key.toArray();
            int[] uses = Arrays.stream(limits)
                    .map(limit -> limit < holding.budgets().size()
                            ? partsOf(holding.budgets().get(limit), good)
                            : 1)
                    .toArray();
            if (!holding.onlyCounts()) {
                key.add(~good);
            }
            classes.computeIfAbsent(key, unused -> new Group(limits, uses, new IntArrayList()))
                    .goods
                    .add(good);
            clock.spend(STEPS_TO_CLASSIFY);
        }
        return List.copyOf(classes.values());
    }

    private int partsOf(Budget budget, int good) {
        return (int) Fraction.of(budget.size(good), Math.max(1, holding.most(budget)))
                .times(Fraction.of(PARTS_OF_BUDGET))
                .floor();
    }

    /** Subgradient steps from no tolls at all. Returns the lowest bound met, scaled. */
    private long chooseTolls() {
        double[] trial = new double[room.length];
        double lowest = (double) total;
        double stride = 1;
        for (int round = 0; round < TOLL_ROUNDS && lowest >= bestValue + 1.0; round++) {
            double[] excess = Arrays.stream(room).mapToDouble(free -> -free).toArray();
            double bound = estimate(trial, excess);
            if (bound < lowest) {
                lowest = bound;
                Arrays.setAll(tolls, limit -> (long) (trial[limit] * scale));
            } else {
                stride *= SHORTENING;
            }
            double norm = 0;
            for (int limit = 0; limit < room.length; limit++) {
                norm += trial[limit] > 0 || excess[limit] > 0 ? excess[limit] * excess[limit] : 0;
            }
            if (norm == 0 || !clock.isLeft()) {
                break;
            }
            double length = stride * (bound - bestValue) / norm;
            Arrays.setAll(trial, limit -> Math.max(0, trial[limit] + length * excess[limit]));
        }
        for (int k = groups.size() - 1; k >= 0; k--) {
            long toll = tollOn(groups.get(k));
            surplusFrom[k] = surplusFrom[k + 1]
                    + Arrays.stream(groups.get(k).goods.toArray())
                            .mapToLong(good -> Math.max(0, scale * row[good] - toll))
                            .sum();
        }
        return surplusFrom[0]
                + IntStream.range(0, room.length)
                        .mapToLong(limit -> tolls[limit] * room[limit])
                        .sum();
    }

    /** The bound at these tolls. Adds to each limit's excess the goods that are worth their tolls. */
    private double estimate(double[] trial, double[] excess) {
        double bound = 0;
        for (int limit = 0; limit < room.length; limit++) {
            bound += trial[limit] * room[limit];
        }
        for (Group group : groups) {
            double toll = 0;
            for (int k = 0; k < group.limits.length; k++) {
                toll += trial[group.limits[k]] * group.uses[k];
            }
            int taken = 0;
            while (taken < group.goods.size() && (double) row[group.goods.get(taken)] > toll) {
                bound += row[group.goods.get(taken++)] - toll;
            }
            for (int k = 0; k < group.limits.length; k++) {
                excess[group.limits[k]] += (double) taken * group.uses[k];
            }
            clock.spend(1L + group.limits.length + taken / 4);
        }
        return bound;
    }

    private long tollOn(Group group) {
        long toll = 0;
        for (int k = 0; k < group.limits.length; k++) {
            toll += tolls[group.limits[k]] * group.uses[k];
        }
        return toll;
    }

    /** Whether it got through all choices from this class on. {@code roomTolls} are those on the room that is left. */
    private boolean search(int next, long value, long roomTolls) {
        if (value > bestValue) {
            bestValue = value;
            bestGoods = holding.goods();
            clock.spend(bestGoods.length / 4);
        }
        if (next == groups.size() || (roomTolls + surplusFrom[next]) / scale + value <= bestValue) {
            return true;
        }
        Group group = groups.get(next);
        long toll = tollOn(group);
        int before = holding.size();
        int taken = 0;
        long gain = 0;
        while (taken < group.goods.size() && holding.take(group.goods.get(taken))) {
            gain += row[group.goods.get(taken++)];
        }
        boolean finished = clock.spend((1L + taken) * (2 + group.limits.length));
        for (; finished && taken >= 0; taken--) {
            holding.dropDownTo(before + taken);
            finished = search(next + 1, value + gain, roomTolls - taken * toll);
            gain -= taken > 0 ? row[group.goods.get(taken - 1)] : 0;
        }
        holding.dropDownTo(before);
        return finished;
    }
}
