package dev.evenhand.internal.search.price;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Proves the best Nash welfare, or a Pareto optimum, under any limits. It branches on whether an agent holds a good,
 * bounds each branch by prices from the {@link Master}, and dives from the open branch with the highest bound.
 */
public final class BranchAndPrice {
    static final String NAME = "branch-and-price";

    private static final int MOST_ROWS = 900;
    private static final int MOST_COLUMNS = 400_000;
    private static final long MOST_STORED_PRICES = 12_000_000;
    private static final int WARM_UP_STEPS = 60;
    private static final long TIE_ZONE = (long) (2e-6 * Market.UNIT);

    /** A branch: its parent's, and the agents hold at least or at most {@code count} of each of the goods. */
    private record Node(
            @Nullable Node parent,
            int[] agents,
            int[] goods,
            boolean atLeast,
            int count,
            long bound,
            long[] prices,
            long[] surpluses,
            int serial) {}

    private final Market market;
    private final Problem problem;
    private final Master master;
    private final PriceSearch warmUp;
    private final Twins twins;
    private final int[][] rootLeast;
    private final int[][] rootMost;
    private final PriorityQueue<Node> open = new PriorityQueue<>(
            Comparator.comparingLong(Node::bound).thenComparingInt(Node::serial).reversed());
    private @Nullable Node root;
    private @Nullable Node current;
    private boolean begun;
    private boolean triedTieAtRoot;
    private int warmUpSteps;
    private int serial;
    private long fixedAtGap = Long.MAX_VALUE;

    public BranchAndPrice(Market market) {
        this.market = market;
        problem = market.problem;
        master = new Master(market);
        warmUp = new PriceSearch(market);
        twins = new Twins(market);
        rootLeast = Arrays.stream(market.pricers)
                .map(pricer -> pricer.least.clone())
                .toArray(int[][]::new);
        rootMost =
                Arrays.stream(market.pricers).map(pricer -> pricer.most.clone()).toArray(int[][]::new);
    }

    public static boolean fits(Problem problem) {
        return problem.agentCount() + problem.goodCount() <= MOST_ROWS
                && IntStream.range(0, problem.goodCount())
                                .mapToLong(problem::cap)
                                .sum()
                        <= 4L * MOST_ROWS;
    }

    /** Whether it has outgrown its memory. */
    public boolean hasGivenUp() {
        return master.size() > MOST_COLUMNS
                || (long) serial / 2 * (problem.goodCount() + problem.agentCount() + 30) > MOST_STORED_PRICES;
    }

    public void run(Clock clock) {
        while (!market.incumbent.isExhausted() && !hasGivenUp() && clock.isLeft()) {
            if (serial == 0) {
                warmUp(clock);
                continue;
            }
            Node node = current != null ? current : open.poll();
            if (node == null) {
                market.incumbent.exhaust(NAME);
                return;
            }
            current = node;
            explore(node, clock);
            long here = current == null ? Market.IMPOSSIBLE : begun ? master.bound : current.bound;
            market.report(Math.max(here, open.isEmpty() ? here : open.element().bound));
        }
    }

    private void warmUp(Clock clock) {
        if (warmUpSteps++ < Math.min(WARM_UP_STEPS, problem.goodCount())) {
            warmUp.step((goods, agent) -> master.add(agent, goods, true), clock);
            return;
        }
        market.incumbent.best().ifPresent(best -> {
            for (int agent = 0; agent < best.size(); agent++) {
                master.add(agent, best.bundle(agent), true);
            }
        });
        long[] prices =
                Arrays.stream(warmUp.prices()).mapToLong(market::toUnits).toArray();
        current = new Node(
                null,
                new int[0],
                new int[0],
                false,
                0,
                Long.MAX_VALUE / 2,
                prices,
                new long[rootMost.length],
                ++serial);
    }

    private void explore(Node node, Clock clock) {
        long threshold = market.threshold();
        if (!begun && node.bound >= threshold) {
            fixByReducedCost(threshold, clock);
            restrictTo(node);
            clock.spend(master.size() + (long) rootMost.length * problem.goodCount());
            master.begin(node.prices, node.surpluses, node.bound - threshold, node.bound);
            begun = true;
        }
        if (begun && !master.converge(threshold, clock)) {
            return;
        }
        boolean alive = begun && master.bound >= threshold;
        begun = false;
        current = null;
        if (alive) {
            if (root == null) {
                root = child(node, new int[0], new int[0], false, 0);
            }
            double[][] holdings = master.holdings();
            offerRounded(holdings);
            if (!triedTieAtRoot && node.parent != null && root.bound - market.threshold() < TIE_ZONE) {
                // The incumbent has caught up with the root's bound, so one proof may close every branch.
                triedTieAtRoot = true;
                open.clear();
                current = root;
            } else if (!market.incumbent.isSettled() && !isClosed(clock)) {
                branch(node, holdings);
            }
        }
    }

    private boolean isClosed(Clock clock) {
        long gap = master.bound - market.threshold();
        return gap < 0
                || (gap < TIE_ZONE
                        && market.onlyProductsCompete()
                        && TieProof.rulesOutBetter(market, master, gap, clock));
    }

    private void offerRounded(double[][] holdings) {
        IntArrayList[] bundles = Allocation.emptyBundles(holdings.length);
        for (int agent = 0; agent < holdings.length; agent++) {
            for (int good = 0; good < holdings[agent].length; good++) {
                for (int copy = (int) (holdings[agent][good] + 0.49); copy > 0; copy--) {
                    bundles[agent].add(good);
                }
            }
        }
        market.offer(bundles);
    }

    /** An agent loses a good for good once every bundle with it falls short of the incumbent at the root's prices. */
    private void fixByReducedCost(long threshold, Clock clock) {
        if (root == null || root.bound - threshold > fixedAtGap / 4 * 3) {
            return;
        }
        fixedAtGap = root.bound - threshold;
        restrictTo(root);
        for (int agent = 0; agent < rootMost.length; agent++) {
            BitSet used = new BitSet();
            long least = root.surpluses[agent] - fixedAtGap;
            Pricer.Sink mark = (goods, surplus) -> {
                for (int good : goods) {
                    used.set(good);
                }
                return least;
            };
            if (market.pricers[agent].list(root.prices, least, mark, 100_000, clock)) {
                for (int good = used.nextClearBit(0);
                        good < rootMost[agent].length;
                        good = used.nextClearBit(good + 1)) {
                    rootMost[agent][good] = 0;
                }
            }
        }
    }

    private void restrictTo(Node node) {
        Pricer[] pricers = market.pricers;
        for (int agent = 0; agent < pricers.length; agent++) {
            System.arraycopy(rootLeast[agent], 0, pricers[agent].least, 0, problem.goodCount());
            System.arraycopy(rootMost[agent], 0, pricers[agent].most, 0, problem.goodCount());
        }
        for (Node step = node; step != null; step = step.parent) {
            for (int agent : step.agents) {
                for (int good : step.goods) {
                    if (step.atLeast) {
                        pricers[agent].least[good] = Math.max(pricers[agent].least[good], step.count);
                        int spare = problem.supply(good)
                                - Arrays.stream(pricers)
                                        .mapToInt(pricer -> pricer.least[good])
                                        .sum();
                        for (Pricer pricer : pricers) {
                            pricer.most[good] = Math.min(pricer.most[good], pricer.least[good] + spare);
                        }
                    } else {
                        pricers[agent].most[good] = Math.min(pricers[agent].most[good], step.count);
                    }
                }
            }
        }
    }

    /** With nothing left open, the node is one allocation, which is offered as it stands. */
    private void branch(Node node, double[][] holdings) {
        int agent = -1;
        int good = -1;
        double highest = -1;
        for (int a = 0; a < holdings.length; a++) {
            Pricer pricer = market.pricers[a];
            double utility = 1;
            for (int g = 0; g < holdings[a].length; g++) {
                utility += holdings[a][g] * problem.value(a, g);
            }
            for (int g = 0; g < holdings[a].length; g++) {
                double fraction = Math.abs(holdings[a][g] - Math.rint(holdings[a][g]));
                double weight = 0.05 + Math.min(1, problem.value(a, g) / utility);
                double merit = weight
                        * (fraction > Master.NOISE
                                ? 100 * fraction + 2
                                : Math.min(1, holdings[a][g] - pricer.least[g]) * 0.01);
                if (pricer.least[g] < pricer.most[g] && Math.max(0, merit) > highest) {
                    highest = Math.max(0, merit);
                    agent = a;
                    good = g;
                }
            }
        }
        if (agent < 0) {
            offerRounded(Arrays.stream(market.pricers)
                    .map(pricer -> Arrays.stream(pricer.least).asDoubleStream().toArray())
                    .toArray(double[][]::new));
            return;
        }
        Pricer pricer = market.pricers[agent];
        int count = Math.max(pricer.least[good] + 1, Math.min(pricer.most[good], (int)
                Math.ceil(holdings[agent][good] - Master.NOISE)));
        int[] sameAgents = twins.ofAgent(agent);
        open.add(child(
                node, sameAgents, sameAgents.length > 1 ? new int[] {good} : twins.ofGood(good), false, count - 1));
        current = child(node, new int[] {agent}, new int[] {good}, true, count);
    }

    private Node child(Node parent, int[] agents, int[] goods, boolean atLeast, int count) {
        return new Node(parent, agents, goods, atLeast, count, master.bound, master.prices, master.surpluses, ++serial);
    }
}
