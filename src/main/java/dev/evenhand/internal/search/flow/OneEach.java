package dev.evenhand.internal.search.flow;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import dev.evenhand.internal.division.Bundle;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.Ranking;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Entitlements;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.problem.limit.Feature;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds the best allocation by any objective, or proves that there is none, where no agent gets more than one good.
 *
 * <p>It takes any limits and floors besides, but only quotas that nest and cover all agents. It ignores the min of one that may have none. An agent's value is then that of one arc, so a sum of scores is a cost. The
 * sum takes one flow, Nash welfare two, the worst off a logarithmic number, and leximin at most that many for each agent.
 */
final class OneEach implements Objective.Cases<Verdict> {
    static final Scope SCOPE = Scope.of(
            Scope.Shape.ANY,
            Feature.CATEGORIES,
            Feature.MINIMUMS,
            Feature.LIMITS_BY_AGENT,
            Feature.FORBIDDEN,
            Feature.REQUIRED,
            Feature.MATROID,
            Feature.BUDGETS,
            Feature.QUOTAS,
            Feature.ENTITLEMENTS,
            Feature.CHORES);

    /** A value to a higher power has too many digits to compare products exactly, or for a double to round its logarithm well. */
    private static final long HEAVIEST = 16;

    private static final double LOG_UNIT = 0x1p32;

    /** The costs of the ranks that one flow settles stay below this. */
    private static final long HIGHEST_COST = 1L << 30;

    private final Problem problem;
    private final Clock clock;
    private final Network network;

    /** The nodes are the agents, the goods, the quotas, and this sink. An arc from an agent to it stands for no good. */
    private final int sink;

    /** The arcs before this one leave agents. */
    private final int choices;

    private boolean isWorstSettled;

    OneEach(Problem problem, long[] floors, Clock clock) {
        this.problem = SCOPE.require(problem);
        this.clock = clock;
        int n = problem.agentCount();
        Nesting<Quota> quotas = Nesting.ofQuotas(problem).orElseThrow();
        int firstQuota = n + problem.goodCount();
        sink = firstQuota + quotas.sets().size();
        IntUnaryOperator node = quota -> quota == Nesting.OUTSIDE ? sink : firstQuota + quota;
        network = new Network(sink + 1);
        for (int agent = 0; agent < n; agent++) {
            clock.abortIfLate();
            network.supplies[agent] = 1;
            addChoices(agent, floors[agent]);
        }
        choices = network.arcs();
        network.supplies[sink] = -n;
        for (int good = 0; good < problem.goodCount(); good++) {
            network.add(
                    n + good,
                    node.applyAsInt(quotas.innermost()[good]),
                    problem.leftovers() ? 0 : problem.copies(good),
                    problem.copies(good));
        }
        for (int q = 0; q < quotas.sets().size(); q++) {
            network.add(
                    firstQuota + q,
                    node.applyAsInt(quotas.parents()[q]),
                    quotas.sets().get(q).least(),
                    quotas.sets().get(q).max());
        }
    }

    /** Whether for every agent some category with room for one has all the goods. */
    static boolean suits(Problem problem, Objective objective) {
        List<Category> whole = problem.categories().stream()
                .filter(category -> category.goods().length == problem.goodCount())
                .toList();
        return SCOPE.admits(problem)
                && Nesting.ofQuotas(problem).isPresent()
                && !(objective instanceof Objective.Nash
                        && Arrays.stream(problem.entitlements().weights()).anyMatch(weight -> weight > HEAVIEST))
                && IntStream.range(0, problem.agentCount())
                        .allMatch(agent -> whole.stream().anyMatch(category -> category.max()[agent] <= 1));
    }

    private void addChoices(int agent, long floor) {
        Bundle bundle = new Bundle(problem, agent, clock);
        int[] required = problem.requiredOf(agent);
        if (required.length == 0 && bundle.meetsMins() && floor <= 0) {
            network.add(agent, sink, 0, 1);
        }
        for (int good = 0; good < problem.goodCount() && required.length <= 1; good++) {
            if ((required.length == 0 || required[0] == good)
                    && problem.value(agent, good) >= floor
                    && bundle.canAdd(good)) {
                bundle.add(good);
                if (bundle.meetsMins()) {
                    network.add(agent, problem.agentCount() + good, 0, 1);
                }
                bundle.remove(good);
            }
        }
    }

    Flows.Found solve(Objective objective) {
        Verdict verdict = objective.match(this);
        boolean hasFlow = IntStream.range(0, choices).anyMatch(arc -> network.flows.get(arc) > 0);
        return new Flows.Found(
                verdict,
                verdict == Verdict.YES || isWorstSettled,
                hasFlow ? Optional.of(allocation(network.flows)) : Optional.empty(),
                Optional.of(allocation(network.highs))
                        .map(open -> IntStream.range(0, open.size())
                                .mapToObj(open::bundle)
                                .toArray(int[][]::new)));
    }

    private long value(int arc) {
        return arc >= choices || network.heads.get(arc) == sink
                ? 0
                : problem.value(network.tails.get(arc), network.heads.get(arc) - problem.agentCount());
    }

    @Override
    public Verdict any() {
        return sum();
    }

    /** Above the floors, a higher sum is an improvement. */
    @Override
    public Verdict improvement(Objective.Improvement objective) {
        return sum();
    }

    @Override
    public Verdict sum() {
        return minimise(arc -> -value(arc), 0);
    }

    private Verdict minimise(IntToLongFunction cost, long tolerance) {
        Verdict verdict = network.minimise(cost, clock);
        if (verdict == Verdict.YES) {
            network.keepLeastCost(cost, tolerance);
        }
        return verdict;
    }

    /**
     * A cycle that truly gains costs less than a unit an arc by the rounded logarithms, and none of its arcs has a
     * negative reduced cost. So it has only arcs whose reduced cost is below the number of nodes.
     */
    @Override
    public Verdict nash(Entitlements entitlements) {
        IntUnaryOperator weight = arc -> value(arc) > 0 ? (int) entitlements.of(network.tails.get(arc)) : 0;
        Verdict verdict = minimise(arc -> -weight.applyAsInt(arc), 0);
        if (verdict == Verdict.YES) {
            verdict = minimise(
                    arc -> -Math.round(Math.log((double) Math.max(1, value(arc))) * weight.applyAsInt(arc) * LOG_UNIT),
                    sink + 1);
        }
        return verdict != Verdict.YES
                        || new Ratchet(
                                        network,
                                        freeArcs().toArray(),
                                        arc -> BigInteger.valueOf(value(arc)).pow(weight.applyAsInt(arc)))
                                .settle(clock)
                ? verdict
                : Verdict.UNKNOWN;
    }

    private IntStream freeArcs() {
        return IntStream.range(0, network.arcs()).filter(network::isFree);
    }

    @Override
    public Verdict maximin(Ranking ranking) {
        int[] ranks = ranks(ranking);
        Verdict verdict = network.avoid(arc -> false, clock);
        return verdict == Verdict.YES ? shedLowRanks(ranks) : verdict;
    }

    /** Rank by rank, as few agents as possible have it. */
    @Override
    public Verdict leximin(Ranking ranking) {
        int[] ranks = ranks(ranking);
        Verdict verdict = network.avoid(arc -> false, clock);
        boolean isSparse = true;
        while (verdict == Verdict.YES && freeArcs().anyMatch(arc -> ranks[arc] < Integer.MAX_VALUE)) {
            verdict = isSparse ? shedLowRanks(ranks) : verdict;
            isWorstSettled |= verdict == Verdict.YES;
            Map<Integer, Long> costs = costsOfLowest(ranks);
            verdict = verdict == Verdict.YES ? minimise(arc -> costs.getOrDefault(ranks[arc], 0L), 0) : verdict;
            isSparse = IntStream.range(0, choices)
                    .noneMatch(arc -> costs.containsKey(ranks[arc]) && network.flows.get(arc) > 0);
            IntStream.range(0, choices)
                    .filter(arc -> costs.containsKey(ranks[arc]))
                    .forEach(arc -> ranks[arc] = Integer.MAX_VALUE);
        }
        return verdict;
    }

    /** Each arc's place among the distinct ratios. It is the highest number for one that does not count. */
    private int[] ranks(Ranking ranking) {
        int[] ranks = new int[network.arcs()];
        Arrays.fill(ranks, Integer.MAX_VALUE);
        long[] values = IntStream.range(0, choices).mapToLong(this::value).toArray();
        IntBinaryOperator order = (one, other) ->
                ranking.compare(network.tails.get(one), values[one], network.tails.get(other), values[other]);
        int[] sorted = IndirectSort.mergesort(
                IntStream.range(0, choices)
                        .filter(arc -> ranking.divisor(network.tails.get(arc)).signum() > 0)
                        .toArray(),
                order);
        for (int k = 0, rank = 0; k < sorted.length; k++) {
            rank += k > 0 && order.applyAsInt(sorted[k - 1], sorted[k]) != 0 ? 1 : 0;
            ranks[sorted[k]] = rank;
        }
        return ranks;
    }

    /** Closes the free arcs of as many of the lowest ranks as a flow can do without. */
    private Verdict shedLowRanks(int[] ranks) {
        int[] open = freeArcs()
                .map(arc -> ranks[arc])
                .filter(rank -> rank < Integer.MAX_VALUE)
                .sorted()
                .distinct()
                .toArray();
        int shed = 0;
        for (int needed = open.length + 1; needed - shed > 1; ) {
            int trial = (shed + needed) / 2;
            IntPredicate isLow = arc -> ranks[arc] <= open[trial - 1];
            switch (network.avoid(isLow, clock)) {
                case YES -> {
                    freeArcs().filter(isLow).forEach(network::fix);
                    shed = trial;
                }
                case NO -> needed = trial;
                case UNKNOWN -> {
                    return Verdict.UNKNOWN;
                }
            }
        }
        return Verdict.YES;
    }

    /** Costs for the lowest open ranks, each dearer than all the agents at the higher ones together. */
    private Map<Integer, Long> costsOfLowest(int[] ranks) {
        NavigableMap<Integer, Long> arcsByRank = new TreeMap<>();
        freeArcs()
                .filter(arc -> ranks[arc] < Integer.MAX_VALUE)
                .forEach(arc -> arcsByRank.merge(ranks[arc], 1L, Long::sum));
        Map<Integer, Long> costs = new HashMap<>();
        long dearest = 1;
        for (Map.Entry<Integer, Long> rank : arcsByRank.entrySet()) {
            long factor = costs.isEmpty() ? 1 : 1 + Math.min(problem.agentCount(), rank.getValue());
            if (dearest * factor > HIGHEST_COST) {
                break;
            }
            dearest *= factor;
            costs.replaceAll((lower, cost) -> cost * factor);
            costs.put(rank.getKey(), 1L);
        }
        return costs;
    }

    /** The goods on whose arcs these amounts are positive. */
    private Allocation allocation(IntArrayList amounts) {
        IntArrayList[] bundles = Allocation.emptyBundles(problem.agentCount());
        IntStream.range(0, choices)
                .filter(arc -> amounts.get(arc) > 0 && network.heads.get(arc) != sink)
                .forEach(arc -> bundles[network.tails.get(arc)].add(network.heads.get(arc) - bundles.length));
        return Allocation.of(bundles);
    }
}
