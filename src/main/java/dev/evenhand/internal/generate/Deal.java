package dev.evenhand.internal.generate;

import dev.evenhand.InstanceBuilder;
import dev.evenhand.model.QuotaLimit;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A hidden allocation: the goods are shuffled and dealt in turn, like cards. Every limit made here is one that the
 * hands obey, so the limits are feasible together.
 */
final class Deal {
    static final int PRIME = 3;
    private static final int LARGEST_SIZE = 10;

    private final List<String> goods;
    private final List<String> deck;
    private final int agents;
    private final int rank;
    private final Random random;

    /** Describes the good that a hand got in some round, given an order of vertices, slots or axes for that hand. */
    private interface Description<T> {
        T of(int round, int[] order);
    }

    Deal(List<String> goods, int agents, Random random) {
        this.goods = goods;
        this.agents = agents;
        this.random = random;
        rank = fullestHand(goods.size(), agents);
        deck = Arrays.stream(permutation(goods.size())).mapToObj(goods::get).toList();
    }

    static int fullestHand(int goods, int agents) {
        return (goods + agents - 1) / agents;
    }

    /** Each category is a run of the deck, which dealing spreads as evenly as can be. */
    void addCategories(InstanceBuilder builder, int count, boolean nested) {
        int runs = nested ? Math.max(1, count) : count;
        for (long run = 0; run < runs; run++) {
            addRun(
                    builder,
                    deck.subList((int) (run * deck.size() / runs), (int) ((run + 1) * deck.size() / runs)),
                    "c" + (run + 1),
                    nested);
        }
    }

    private void addRun(InstanceBuilder builder, List<String> run, String name, boolean nested) {
        builder.category(name, run, fullestHand(run.size(), agents));
        if (nested && run.size() > Math.max(4, 2 * agents)) {
            int cut = run.size() / 3 + 1 + random.nextInt(run.size() / 3);
            addRun(builder, run.subList(0, cut), name + ".1", true);
            addRun(builder, run.subList(cut, run.size()), name + ".2", true);
        }
    }

    void addBudget(InstanceBuilder builder, String name) {
        Map<String, Integer> sizes = new LinkedHashMap<>();
        goods.forEach(good -> sizes.put(good, 1 + random.nextInt(LARGEST_SIZE)));
        int[] loads = new int[agents];
        IntStream.range(0, deck.size())
                .forEach(card -> loads[card % agents] += Objects.requireNonNull(sizes.get(deck.get(card))));
        builder.budget(name, sizes, 0, Arrays.stream(loads).max().orElseThrow());
    }

    /** It allows from half of what the hands hold to all of that. */
    void addQuota(InstanceBuilder builder, String name, List<String> agentNames) {
        Set<Integer> hands = someOf(agents);
        Set<Integer> cards = someOf(deck.size());
        int held = (int)
                cards.stream().filter(card -> hands.contains(card % agents)).count();
        Set<String> counted = cards.stream().map(deck::get).collect(Collectors.toSet());
        builder.quota(QuotaLimit.named(name)
                .among(hands.stream().sorted().map(agentNames::get).toList())
                .of(goods.stream().filter(counted::contains).toList())
                .atLeast(held / 2)
                .atMost(held));
    }

    private Set<Integer> someOf(int count) {
        return Arrays.stream(permutation(count), 0, (count + 1) / 2).boxed().collect(Collectors.toSet());
    }

    /** Each edge of a hand reaches a new vertex, so the hand is a tree. */
    Map<String, List<String>> edges() {
        return describe(
                rank + 1, (round, order) -> List.of("v" + order[round + 1], "v" + order[random.nextInt(round + 1)]));
    }

    /** Each good of a hand fits a slot of its own. */
    Map<String, List<String>> slots() {
        return describe(
                rank,
                (round, order) -> IntStream.of(order[round], random.nextInt(rank))
                        .sorted()
                        .mapToObj(slot -> "s" + slot)
                        .toList());
    }

    /** Each vector of a hand uses a new axis, so the hand is a triangular matrix. */
    Map<String, List<BigInteger>> vectors() {
        return describe(rank, this::vector);
    }

    private List<BigInteger> vector(int round, int[] axes) {
        BigInteger[] entries = new BigInteger[rank];
        Arrays.fill(entries, BigInteger.ZERO);
        for (int position : new int[] {random.nextInt(round + 1), random.nextInt(round + 1), round}) {
            entries[axes[position]] = BigInteger.valueOf(1L + random.nextInt(PRIME - 1));
        }
        return Arrays.asList(entries);
    }

    private <T> Map<String, T> describe(int orderLength, Description<T> description) {
        // Keyed in the goods' own order, so that the numbering of vertices and slots does not give the hands away.
        Map<String, T> dealt = new HashMap<>();
        for (int agent = 0; agent < agents; agent++) {
            int[] order = permutation(orderLength);
            for (int card = agent; card < deck.size(); card += agents) {
                dealt.put(deck.get(card), description.of(card / agents, order));
            }
        }
        Map<String, T> ordered = new LinkedHashMap<>();
        goods.forEach(good -> ordered.put(good, Objects.requireNonNull(dealt.get(good))));
        return ordered;
    }

    private int[] permutation(int length) {
        int[] order = new int[length];
        for (int next = 0; next < length; next++) {
            int place = random.nextInt(next + 1);
            order[next] = order[place];
            order[place] = next;
        }
        return order;
    }
}
