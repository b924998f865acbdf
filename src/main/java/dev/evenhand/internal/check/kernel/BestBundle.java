package dev.evenhand.internal.check.kernel;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import dev.evenhand.internal.fairness.Worth;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Measure;
import dev.evenhand.internal.problem.matroid.GoodsMatroid;
import java.math.BigInteger;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One agent's best surplus. It goes through the goods once, and keeps every part of a bundle that no other beats: one
 * beats another if it has the same totals in the unfinished categories and budgets, as much value and no more cost.
 */
final class BestBundle {
    /** Each takes about a hundred bytes, and counts once more for each {@link #BITS_PER_PART} of its cost. */
    private static final long MOST_PARTS = 2_000_000;

    private static final int BITS_PER_PART = 512;
    private static final long MOST_NUMBERS_WAITING = 20_000_000;

    /**
     * A bundle's surplus is the gain of its value, less the cost of each copy.
     *
     * @param enough a higher value counts as this one
     */
    record Tariff(IntFunction<BigInteger> cost, LongFunction<BigInteger> gain, long enough) {}

    /** A part of a bundle, as a chain of the goods that the matroid mentions. */
    private record Part(
            long value, BigInteger cost, int good, @Nullable Part rest) {}

    /** The best bundle within some bounds, the matroid aside but for its rank. */
    private record Relaxed(int[] least, int[] most, BigInteger surplus, int[] mentioned) {}

    private final Problem problem;
    private final Effort effort;
    private final List<Measure> measures;
    /** For each good, the measures that count it. The one after the last counts the matroid's goods. */
    private final int[][] countedBy;

    private final int rank;
    private final int[] order;
    private final int[] lastGood;

    BestBundle(Problem problem, Measures all, Effort effort) {
        this.problem = problem;
        this.effort = effort;
        measures = all.list();
        int[] goods = IntStream.range(0, problem.goodCount()).toArray();
        GoodsMatroid matroid = problem.matroid();
        rank = matroid == null ? 0 : matroid.rank(matroid.mentioned(goods), effort.clock());
        countedBy = Arrays.stream(goods)
                .mapToObj(good -> IntStream.concat(
                                Arrays.stream(all.byGood()[good]),
                                problem.isInMatroid(good) ? IntStream.of(measures.size()) : IntStream.empty())
                        .toArray())
                .toArray(int[][]::new);
        // Any order is right. In this one nested categories end soon after they begin, so few are unfinished.
        order = IndirectSort.mergesort(goods, (one, other) -> Arrays.compare(countedBy[one], countedBy[other]));
        lastGood = new int[measures.size() + 1];
        for (int good : order) {
            Arrays.stream(countedBy[good]).forEach(category -> lastGood[category] = good);
        }
    }

    private long size(int counter, int good) {
        return counter < measures.size() ? measures.get(counter).size(good) : 1;
    }

    /** Empty if the case leaves the agent no bundle. If the best is not independent, some good of a circuit must go. */
    Optional<BigInteger> surplus(int agent, Case present, Tariff tariff) {
        GoodsMatroid matroid = problem.matroid();
        Queue<Relaxed> waiting =
                new PriorityQueue<>(Comparator.comparing(Relaxed::surplus).reversed());
        relax(agent, present.least[agent], present.most[agent], present.floor[agent], tariff)
                .ifPresent(waiting::add);
        while (matroid != null
                && !waiting.isEmpty()
                && !matroid.isIndependent(waiting.element().mentioned, effort.clock())) {
            Relaxed best = waiting.remove();
            int[] least = best.least.clone();
            for (int good : circuit(matroid, best.mentioned)) {
                int[] most = best.most.clone();
                most[good] = 0;
                relax(agent, least.clone(), most, present.floor[agent], tariff).ifPresent(waiting::add);
                least[good] = Math.max(1, least[good]);
            }
            effort.needRoom((long) waiting.size() * least.length, MOST_NUMBERS_WAITING);
        }
        return Optional.ofNullable(waiting.peek()).map(Relaxed::surplus);
    }

    private int[] circuit(GoodsMatroid matroid, int[] dependent) {
        int[] circuit = dependent;
        for (int place = dependent.length - 1; place >= 0; place--) {
            effort.spend((long) circuit.length * matroid.stepsPerTest());
            int[] smaller = Worth.without(circuit, place);
            circuit = matroid.isIndependent(smaller, effort.clock()) ? circuit : smaller;
        }
        return circuit;
    }

    private Optional<Relaxed> relax(int agent, int[] least, int[] most, long floor, Tariff tariff) {
        effort.spend(order.length + 1L + lastGood.length);
        Counts counts = new Counts(agent, most);
        Map<LongBuffer, List<Part>> parts =
                Map.of(LongBuffer.allocate(lastGood.length), List.of(new Part(0, BigInteger.ZERO, -1, null)));
        // Where every value counts as enough, parts need not be told apart by it.
        boolean isValueMoot = tariff.enough <= problem.lowest(agent);
        long weight = 1;
        for (int good : order) {
            Map<LongBuffer, List<Part>> longer = new HashMap<>();
            BigInteger cost = tariff.cost.apply(good);
            weight = Math.max(weight, 1 + cost.bitLength() / BITS_PER_PART);
            long kept = 0;
            for (Map.Entry<LongBuffer, List<Part>> entry : parts.entrySet()) {
                for (int copies = least[good]; copies <= most[good]; copies++) {
                    effort.spend(10
                            + lastGood.length / 4
                            + (copies > 0 ? 4 * weight : 0) * entry.getValue().size());
                    Optional<LongBuffer> after = counts.after(entry.getKey(), good, copies);
                    if (after.isPresent()) {
                        effort.needRoom(weight * (kept + entry.getValue().size()), MOST_PARTS);
                        List<Part> extended = extend(
                                entry.getValue(),
                                copies,
                                new Part(isValueMoot ? 0 : problem.value(agent, good), cost, good, null),
                                floor,
                                tariff.enough);
                        kept -= longer.containsKey(after.get())
                                ? longer.get(after.get()).size()
                                : -lastGood.length;
                        kept += longer.merge(after.get(), extended, BestBundle::unbeaten)
                                .size();
                    }
                }
            }
            parts = longer;
        }
        return parts.values().stream()
                .flatMap(List::stream)
                .filter(part -> Math.min(part.value, tariff.enough) >= floor)
                .map(part -> Map.entry(
                        tariff.gain.apply(Math.min(part.value, tariff.enough)).subtract(part.cost), part))
                .max(Map.Entry.comparingByKey())
                .map(best -> new Relaxed(least, most, best.getKey(), mentioned(best.getValue())));
    }

    /** An agent's limits on the counts. A finished category counts 0, and one that cannot overflow stops at its min. */
    private final class Counts {
        private final long[] min = new long[lastGood.length];
        private final long[] max = new long[lastGood.length];
        private final long[] possible = new long[lastGood.length];

        Counts(int agent, int[] most) {
            Arrays.setAll(min, c -> c < measures.size() ? measures.get(c).least(agent) : 0);
            Arrays.setAll(max, c -> c < measures.size() ? measures.get(c).most(agent) : rank);
            for (int good : order) {
                for (int category : countedBy[good]) {
                    possible[category] += Math.max(0, most[good]) * size(category, good);
                }
            }
        }

        Optional<LongBuffer> after(LongBuffer before, int good, int copies) {
            long[] counts = before.array().clone();
            for (int c : countedBy[good]) {
                long count = counts[c] + copies * size(c, good);
                if (count > max[c] || (lastGood[c] == good && count < min[c])) {
                    return Optional.empty();
                }
                counts[c] = lastGood[c] == good ? 0 : possible[c] <= max[c] ? Math.min(count, min[c]) : count;
            }
            return Optional.of(LongBuffer.wrap(counts));
        }
    }

    /** A chore's value only falls, so a part that is below the floor is lost. A good's only rises, so enough stays enough. */
    private List<Part> extend(List<Part> parts, int copies, Part each, long floor, long enough) {
        if (copies == 0) {
            return parts;
        }
        long value = each.value * copies;
        BigInteger added = each.cost.multiply(BigInteger.valueOf(copies));
        boolean isMentioned = problem.isInMatroid(each.good);
        List<Part> extended = new ArrayList<>(parts.size());
        for (Part part : parts) {
            long sum = value > 0 ? Math.min(enough, part.value + value) : part.value + value;
            if (value < 0 && sum < floor) {
                break;
            }
            keep(
                    extended,
                    new Part(
                            sum,
                            part.cost.add(added),
                            isMentioned ? each.good : part.good,
                            isMentioned ? part : part.rest));
        }
        return extended;
    }

    /** All lists of parts go from the most valuable, and so from the dearest. */
    private static List<Part> unbeaten(List<Part> some, List<Part> others) {
        List<Part> merged = new ArrayList<>(some.size() + others.size());
        for (int one = 0, other = 0; one < some.size() || other < others.size(); ) {
            boolean isNext =
                    other == others.size() || (one < some.size() && some.get(one).value >= others.get(other).value);
            keep(merged, isNext ? some.get(one++) : others.get(other++));
        }
        return merged;
    }

    private static void keep(List<Part> parts, Part next) {
        Part last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
        if (last == null || next.cost.compareTo(last.cost) < 0) {
            if (last != null && last.value == next.value) {
                parts.remove(parts.size() - 1);
            }
            parts.add(next);
        }
    }

    private static int[] mentioned(Part last) {
        IntArrayList goods = new IntArrayList();
        for (Part part = last; part.rest != null; part = part.rest) {
            goods.add(part.good);
        }
        return goods.toArray();
    }
}
