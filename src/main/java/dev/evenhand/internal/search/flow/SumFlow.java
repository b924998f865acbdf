package dev.evenhand.internal.search.flow;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.problem.limit.Feature;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the allocation with the highest sum of values, or proves that there is none.
 *
 * <p>It takes nested categories with any minimums, copies, and forbidden and required goods, and a few minimum-cost
 * flows: from each good, up through an agent's categories, to one sink. A large network starts with each agent's and
 * each good's best arcs, and the potentials tell which others it lacks.
 */
final class SumFlow {
    static final Scope SCOPE = Scope.of(
            Scope.Shape.ANY,
            Feature.CATEGORIES,
            Feature.MINIMUMS,
            Feature.LIMITS_BY_AGENT,
            Feature.FORBIDDEN,
            Feature.REQUIRED,
            Feature.ENTITLEMENTS,
            Feature.CHORES);

    /** One for each agent and category. */
    private static final long MOST_NODES = 2_000_000;

    /** With no more pairs of agent and good than this, all have an arc from the start. */
    private static final int FEW_PAIRS = 4_000;

    /** The arcs that a round may add for an agent or a good, beyond twice what they hold. Each round doubles it. */
    private static final int FIRST_SPARE_ARCS = 4;

    private final Problem problem;
    private final Nesting<Category> tree;
    private final Network network;
    private final int sink;
    private final int firstPairArc;

    /** For each arc from {@link #firstPairArc} on, its agent. Its tail is its good. */
    private final IntArrayList agents = new IntArrayList();

    private final BitSet[] hasArc;

    private SumFlow(Problem problem, Nesting<Category> tree) {
        this.problem = problem;
        this.tree = tree;
        sink = problem.goodCount() + problem.agentCount() * tree.parents().length;
        network = new Network(sink + 1);
        for (int good = 0; good < problem.goodCount(); good++) {
            network.supplies[good] = problem.copies(good);
            network.supplies[sink] -= problem.copies(good);
            network.add(good, sink, 0, problem.leftovers() ? problem.copies(good) : 0);
        }
        for (int agent = 0; agent < problem.agentCount(); agent++) {
            for (int c = 0; c < tree.parents().length; c++) {
                Category category = tree.sets().get(c);
                network.add(
                        node(agent, c), node(agent, tree.parents()[c]), category.min()[agent], category.max()[agent]);
            }
        }
        firstPairArc = network.arcs();
        hasArc = Stream.generate(BitSet::new).limit(problem.agentCount()).toArray(BitSet[]::new);
    }

    /** Empty if the instance is not one that it takes. */
    static Optional<Nesting<Category>> treeOf(Problem problem) {
        return SCOPE.admits(problem)
                ? Nesting.ofCategories(problem)
                        .filter(tree -> (long) problem.agentCount() * tree.parents().length <= MOST_NODES)
                : Optional.empty();
    }

    static Optional<SumFlow> of(Problem problem) {
        return treeOf(problem).map(tree -> new SumFlow(problem, tree));
    }

    private int node(int agent, int category) {
        return category == Nesting.OUTSIDE ? sink : problem.goodCount() + agent * tree.parents().length + category;
    }

    private void connect(int agent, int good) {
        if (!hasArc[agent].get(good)) {
            hasArc[agent].set(good);
            network.add(
                    good,
                    node(agent, tree.innermost()[good]),
                    problem.isRequired(agent, good) ? 1 : 0,
                    problem.cap(agent, good));
            agents.add(agent);
        }
    }

    private long cost(int arc) {
        return arc < firstPairArc ? 0 : -problem.value(agents.get(arc - firstPairArc), network.tails.get(arc));
    }

    /** A feasible allocation spares it most arcs. */
    Flows.Found solve(Optional<Allocation> feasible, Clock clock) {
        if (feasible.isEmpty() || problem.size() <= FEW_PAIRS) {
            IntStream.range(0, hasArc.length)
                    .forEach(agent -> IntStream.range(0, problem.goodCount()).forEach(good -> connect(agent, good)));
        } else {
            IntStream.range(0, hasArc.length)
                    .forEach(
                            agent -> Arrays.stream(feasible.get().bundle(agent)).forEach(good -> connect(agent, good)));
            connectBest((agent, good) -> problem.value(agent, good), FIRST_SPARE_ARCS, clock);
        }
        Verdict verdict = network.minimise(this::cost, clock);
        Gain gain = (agent, good) ->
                -network.reducedCost(good, node(agent, tree.innermost()[good]), -problem.value(agent, good));
        for (int spare = FIRST_SPARE_ARCS; verdict == Verdict.YES && connectBest(gain, spare, clock); spare *= 2) {

            verdict = network.minimise(this::cost, clock);
        }
        return verdict == Verdict.YES
                ? new Flows.Found(verdict, true, Optional.of(allocation()), Optional.of(tied(gain)))
                : new Flows.Found(verdict, false, Optional.empty(), Optional.empty());
    }

    /** Once it is solved: prices at which every agent has a best bundle. */
    List<BigInteger> prices() {
        return IntStream.range(0, problem.goodCount())
                .mapToLong(good -> network.reducedCost(good, sink, 0))
                .mapToObj(price -> BigInteger.valueOf(problem.leftovers() ? Math.max(0, price) : price))
                .toList();
    }

    private int[][] tied(Gain gain) {
        int[][] tied = new int[hasArc.length][];
        IntArrayList goods = new IntArrayList();
        for (int agent = 0; agent < tied.length; agent++) {
            goods.elementsCount = 0;
            for (int good = 0; good < problem.goodCount(); good++) {
                if (gain.of(agent, good) >= 0) {
                    goods.add(good);
                }
            }
            tied[agent] = goods.toArray();
        }
        return tied;
    }

    /** What an arc would add to the sum. */
    @FunctionalInterface
    private interface Gain {
        long of(int agent, int good);
    }

    /** Adds each agent's and each good's most gainful missing arcs, and tells whether there were any. */
    private boolean connectBest(Gain gain, int spare, Clock clock) {
        int goods = problem.goodCount();
        int perAgent = (int) Math.min(goods, spare + 2 * problem.units() / hasArc.length);
        Podium[] bidders = new Podium[goods];
        Arrays.setAll(bidders, good -> new Podium((int) Math.min(hasArc.length, spare + 2L * problem.supply(good))));
        int before = network.arcs();
        // The required ones came with the feasible allocation.
        boolean needsWorthless = !problem.leftovers() || problem.structure().hasMin();
        for (int agent = 0; agent < hasArc.length; agent++) {
            clock.abortIfLate();
            Podium wishes = new Podium(perAgent);
            for (int good = 0; good < goods; good++) {
                long more = gain.of(agent, good);
                if (more > 0
                        && (needsWorthless || problem.value(agent, good) > 0)
                        && !hasArc[agent].get(good)
                        && problem.cap(agent, good) > 0) {
                    int lot = BitMixer.mix32(agent * goods + good);
                    wishes.enter(good, more, lot);
                    bidders[good].enter(agent, more, lot);
                }
            }
            for (int good : wishes.members()) {
                connect(agent, good);
            }
        }
        for (int good = 0; good < goods; good++) {
            for (int agent : bidders[good].members()) {
                connect(agent, good);
            }
        }
        return network.arcs() > before;
    }

    private Allocation allocation() {
        IntArrayList[] bundles = Allocation.emptyBundles(hasArc.length);
        for (int arc = firstPairArc; arc < network.arcs(); arc++) {
            for (int copy = network.flows.get(arc); copy > 0; copy--) {
                bundles[agents.get(arc - firstPairArc)].add(network.tails.get(arc));
            }
        }
        return Allocation.of(bundles);
    }
}
