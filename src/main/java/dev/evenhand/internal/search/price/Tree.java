package dev.evenhand.internal.search.price;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.fairness.Merit;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.search.lp.Simplex;
import dev.evenhand.internal.time.Clock;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds an allocation that reaches a goal, or proves that there is none.
 *
 * <p>It takes any limits, and exponential time at worst. It is branch and price, after Barnhart and others (1998): each
 * branch is bounded by prices from the {@link Master}, and the search dives from the open branch with the highest bound.
 * It can be stopped and taken up again, also with a narrower goal. With a {@link Transcript} it goes depth first, and
 * takes no shortcut that a proof has no step for.
 */
final class Tree {
    /** How a run ended. */
    enum End {
        /** An allocation was kept. */
        FOUND,

        /** Whatever reaches the goal has been offered. */
        REFUTED,

        STOPPED
    }

    /** Beyond this many stored prices the search goes depth first, which stores few. */
    private static final long MOST_STORED_PRICES = 8_000_000;

    private static final int WARM_UP_STEPS = 60;

    /** From this many rows on, a pivot costs so much that the subgradient steps go on until they stall. */
    private static final int MANY_ROWS = 450;

    /** The linear program cannot tell a bound this close to the threshold from one below it. */
    private static final long TIE_ZONE = (long) (2e-6 * Score.UNIT);

    /** The latest bundles that start the linear program. */
    private static final int MOST_SEEDS_PER_ROW = 8;

    private static final long TIE_ZONE_PER_AGENT = (long) (2e-8 * Score.UNIT);

    private static final int DIVE_STEPS_PER_ROOT_STEP = 3;

    /** For each dive that has failed, the tree gets this many times a dive's steps before the next. */
    private static final int PATIENCE = 2;

    private static final int NODES_NEAR_ROOT = 100;

    private static final long STEPS_TO_FIX = 100_000;

    /** A branch: its parent's, and one answer. */
    private record Node(
            @Nullable Node parent,
            @Nullable Split split,
            boolean yes,
            Quote quote,
            long estimate,
            Simplex.Column[] basis,
            int serial) {}

    private final Predicate<Allocation> isKept;
    private final @Nullable Transcript transcript;
    private final Market market;
    private final Branch branch;
    private final Ascent ascent;
    private final Set<Offer> seeds = new LinkedHashSet<>();
    private @Nullable Master master;
    private final SplittableRandom random;
    private final PriorityQueue<Node> open =
            new PriorityQueue<>(Comparator.<Node>comparingLong(node -> node.quote.bound())
                    .thenComparingInt(Node::serial)
                    .reversed());
    private final Deque<Node> deep = new ArrayDeque<>();
    private final Pseudocosts costs = new Pseudocosts();
    private Goal goal;
    private long threshold;
    private @Nullable Quote root;

    private boolean begun;
    private boolean triedTieAtRoot;
    private int warmUpSteps;
    private int serial;
    private long fixedAtGap = Long.MAX_VALUE;

    /** What a dive may take. The more of them have failed, the longer the next one waits. */
    private long diveSteps;

    private long stepsSinceDive;

    private int failedDives;

    /**
     * Where a tree starts.
     *
     * @param near an allocation that comes close to the goal, or an empty one
     * @param known bundles that were of use before, the latest last
     */
    record Start(Shop shop, Allocation near, List<Offer> known, SplittableRandom random) {}

    /** A tree that offers what it finds. */
    static Tree searching(Goal goal, Start start, Predicate<Allocation> isKept) {
        return new Tree(new Market(start.shop, goal), start, isKept, null);
    }

    /** A tree that writes down how it rules out the transcript's goal. */
    static Tree proving(Transcript transcript, Start start, Predicate<Allocation> reachesGoal) {
        return new Tree(transcript.market(), start, reachesGoal, transcript);
    }

    private Tree(Market market, Start start, Predicate<Allocation> isKept, @Nullable Transcript transcript) {
        this.market = market;
        this.isKept = isKept;
        this.transcript = transcript;
        goal = market.goal;
        random = start.random;
        threshold = market.score.threshold(goal.target().least());
        branch = new Branch(market);
        ascent = new Ascent(market, branch, Ascent.firstPrices(market, start.near));
        triedTieAtRoot = transcript != null;
        start.known.forEach(this::seed);
        IntStream.range(0, market.agents).forEach(agent -> seed(new Offer(agent, start.near.bundle(agent), 0)));
    }

    private void seed(Offer offer) {
        long value = market.problem.value(offer.agent(), offer.goods());
        if (Master.fits(market) && value >= branch.floor[offer.agent()]) {
            Offer seed = new Offer(market.firstTwin[offer.agent()], offer.goods(), value);
            seeds.remove(seed);
            seeds.add(seed);
            if (seeds.size() > MOST_SEEDS_PER_ROW * (market.rows() + market.agents)) {
                seeds.remove(seeds.iterator().next());
            }
        }
    }

    List<Offer> offers() {
        return master == null ? List.copyOf(seeds) : master.offers();
    }

    /** Goes on towards another goal, if that only raises the target. Tells whether it does. */
    boolean turnTo(Goal other) {
        boolean follows = other.implies(goal)
                && goal.with(other.target().total(), other.target().least()).implies(other)
                && other.target().total() == goal.target().total();
        if (follows) {
            goal = other;
            threshold = market.score.threshold(other.target().least());
        }
        return follows;
    }

    /** Nothing that reaches the goal, and has not been offered, has more merit. */
    Optional<Merit> ceiling(long tier) {
        long bound = master == null
                ? ascent.quote().bound()
                : Stream.of(open.peek(), deep.peekLast())
                        .filter(Objects::nonNull)
                        .mapToLong(node -> node.quote.bound())
                        .max()
                        .orElse(threshold);
        if (begun && root == null) {
            bound = requireNonNull(master).quote().bound();
        }
        return bound >= -Score.IMPOSSIBLE
                ? Optional.empty()
                : market.score.asMerit(tier, Math.max(bound, threshold - 1));
    }

    private boolean isLarge() {
        return market.rows() + market.agents >= MANY_ROWS;
    }

    /** Whether the next step would divide the search, or solve a large program. */
    boolean isRootDone() {
        return root != null || (isLarge() && ascent.hasStalled());
    }

    /** Whether more steps would change nothing. */
    boolean isStuck() {
        return ascent.hasStalled() && !Master.fits(market);
    }

    End run(BooleanSupplier isEnough, Clock clock) {
        while (master == null && ascent.quote().bound() >= threshold) {
            if (isStuck() || isEnough.getAsBoolean() || !clock.isLeft()) {
                return End.STOPPED;
            }
            warmUp(clock);
        }
        if (master == null) {
            note(text -> text.priced(ascent.quote()));
        }
        while (!deep.isEmpty() || !open.isEmpty()) {
            if (!clock.isLeft() || isEnough.getAsBoolean()) {
                return End.STOPPED;
            }
            if (deep.isEmpty()) {
                deep.push(open.remove());
            }
            long before = clock.stepsLeft();
            if (!begun
                    && root != null
                    && transcript == null
                    && stepsSinceDive >= (long) failedDives * diveSteps * PATIENCE) {
                if (dive(root, clock)) {
                    return End.FOUND;
                }
            } else {
                boolean isRoot = root == null;
                boolean found = explore(deep.element(), clock);
                stepsSinceDive += before - clock.stepsLeft();
                diveSteps += isRoot ? DIVE_STEPS_PER_ROOT_STEP * (before - clock.stepsLeft()) : 0;
                if (found) {
                    return End.FOUND;
                }
            }
        }
        return End.REFUTED;
    }

    private void warmUp(Clock clock) {

        int steps = market.isScoreless() ? 0 : Math.min(WARM_UP_STEPS, market.goods);
        if (isLarge() ? !ascent.hasStalled() : warmUpSteps++ < steps) {
            ascent.step(threshold, this::seed, clock);
            return;
        }

        master = new Master(market, branch);
        seeds.forEach(master::add);
        seeds.clear();
        deep.push(new Node(null, null, false, ascent.quote(), 0, master.basis(), ++serial));
    }

    private boolean dive(Quote from, Clock clock) {
        branch.undoTo(0);
        boolean found = new Dive(
                        branch, requireNonNull(master), threshold, this::offerIfWhole, random, clock.limit(diveSteps))
                .run(from);
        if (found || clock.isLeft()) {
            failedDives = found ? 0 : failedDives + 1;
            diveSteps += found ? 0 : diveSteps / 2;
            stepsSinceDive = 0;
        }
        return found;
    }

    /** Works on the deepest branch, and tells whether the incumbent gained. The branch stays open if it did. */
    private boolean explore(Node node, Clock clock) {
        Master program = requireNonNull(master);
        if (!begun && node.quote.bound() >= threshold) {

            fixByReducedCost(clock);
            restrictTo(node, clock);
            program.goBackTo(node.basis, clock);
            program.begin(node.quote, threshold, clock);
            begun = true;
        }
        if (begun && !program.converge(threshold, node.parent != null && !isNearRoot(), clock)) {
            return false;
        }
        if (begun && !market.isScoreless()) {
            learn(node, Math.max(0, node.estimate - Math.max(threshold, program.estimate())));
        }
        if (!begun || program.quote().bound() < threshold) {
            note(text -> text.priced(begun ? program.quote() : node.quote));
            close();
            return false;
        }
        if (root == null) {

            root = program.quote();
        }
        if (offerIfWhole(program.mix())) {
            return true;
        }
        if (!triedTieAtRoot && node.parent != null && isTie(root)) {
            // The incumbent has caught up with the root's bound, so one proof may close every branch.
            triedTieAtRoot = true;
            begun = false;
            open.clear();
            deep.clear();
            deep.push(new Node(null, null, false, root, 0, program.basis(), ++serial));
            return false;
        }
        Optional<FinePrices> fine = isTie(program.quote())
                ? TieProof.find(market, branch, goal, program, transcript != null, clock)
                : Optional.empty();
        if (fine.isPresent()) {
            note(text -> text.priced(fine.get()));
            close();
            return false;
        }
        return divide(node, program);
    }

    private void learn(Node node, long fall) {
        if (node.split instanceof Split.Holds holds
                && holds.fraction() > Master.NOISE
                && holds.fraction() < 1 - Master.NOISE) {
            costs.learn(
                    holds.agents()[0],
                    holds.goods()[0],
                    node.yes,
                    node.yes ? 1 - holds.fraction() : holds.fraction(),
                    fall);
        } else if (node.split instanceof Split.Opens opens) {
            costs.learn(
                    Pseudocosts.QUOTA,
                    opens.quota(),
                    node.yes,
                    node.yes ? 1 - opens.fraction() : opens.fraction(),
                    fall);
        }
    }

    /** The first branches are solved in full, so that the ceiling falls. */
    private boolean isNearRoot() {
        return serial < NODES_NEAR_ROOT;
    }

    private boolean isTie(Quote quote) {
        return !market.isScoreless() && quote.bound() - threshold < TIE_ZONE + TIE_ZONE_PER_AGENT * market.agents;
    }

    private void note(Consumer<Transcript> entry) {
        if (transcript != null) {
            entry.accept(transcript);
        }
    }

    private void close() {
        deep.pop();
        begun = false;
    }

    /** With nothing left to ask, the branch is one allocation, which is offered as it stands. */
    private boolean divide(Node node, Master program) {
        Optional<Split> split = Splitter.choose(market, branch, program, costs);
        close();
        note(text -> split.ifPresentOrElse(text::divided, text::decided));
        if (split.isEmpty()) {
            return offer(
                    IntStream.range(0, market.agents).mapToObj(branch::decided).toArray(IntArrayList[]::new));
        }
        Node no = new Node(node, split.get(), false, program.quote(), program.estimate(), program.basis(), ++serial);
        if (market.isScoreless()
                || transcript != null
                || !deep.isEmpty()
                || (long) open.size() * (market.rows() + market.agents) > MOST_STORED_PRICES) {
            deep.push(no);
        } else {
            open.add(no);
        }
        deep.push(new Node(node, split.get(), true, program.quote(), program.estimate(), program.basis(), ++serial));
        return false;
    }

    private boolean offerIfWhole(List<Master.Portion> mix) {
        IntArrayList[] bundles = Allocation.emptyBundles(market.agents);
        int next = 0;
        for (int[] team : requireNonNull(master).teams()) {
            for (int member = 0; member < team.length; next++) {
                if (next == mix.size()
                        || mix.get(next).offer().agent() != team[0]
                        || Math.abs(mix.get(next).level()
                                        - Math.rint(mix.get(next).level()))
                                > Master.NOISE) {
                    return false;
                }
                for (long copy = Math.round(mix.get(next).level()); copy > 0 && member < team.length; copy--) {
                    bundles[team[member++]].add(mix.get(next).offer().goods());
                }
            }
        }
        return offer(bundles);
    }

    private boolean offer(IntArrayList[] bundles) {
        return isKept.test(market.shop.completed(bundles));
    }

    /** An agent loses a good for good once every bundle with it falls short of the threshold at the root's prices. */
    private void fixByReducedCost(Clock clock) {
        if (root == null
                || transcript != null
                || market.isScoreless()
                || root.bound() - threshold > fixedAtGap / 4 * 3) {
            return;
        }
        long gap = root.bound() - threshold;
        fixedAtGap = gap;
        branch.undoTo(0);
        for (int[] team : branch.teams()) {
            BitSet used = new BitSet();
            long bound = root.surpluses()[team[0]];
            Pricer.Sink mark = (goods, utility, surplus) -> {
                Arrays.stream(goods).forEach(used::set);
                return bound - gap;
            };
            if (market.shop
                    .pricer(team[0])
                    .list(
                            new Pricer.Ask(market, branch, team[0], root.prices()),
                            bound,
                            gap,
                            mark,
                            STEPS_TO_FIX,
                            clock)) {
                new Split.Holds(
                                team,
                                IntStream.range(0, market.goods)
                                        .filter(good -> !used.get(good))
                                        .toArray(),
                                1,
                                0)
                        .decide(branch, false);
            }
        }
        branch.commit();
    }

    private void restrictTo(Node node, Clock clock) {
        branch.undoTo(0);
        Deque<Node> path = new ArrayDeque<>();
        for (Node step = node; step != null; step = step.parent) {
            path.push(step);
        }
        for (Node step : path) {
            if (step.split != null) {
                step.split.decide(branch, step.yes);
            }
        }
        clock.spend((long) path.size() * market.agents / 4);
        branch.raiseFloorsByEnvy(clock);
    }
}
