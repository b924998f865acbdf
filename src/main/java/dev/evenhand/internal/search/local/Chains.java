package dev.evenhand.internal.search.local;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.division.Bundle;
import dev.evenhand.internal.division.Division;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Raises a sum of scores by chains of trades, in which each agent takes one good and passes one on. It proves nothing.
 *
 * <p>It takes any limits, and keeps them. Each good carries the most that a chain would gain by having it, as in
 * Bellman and Ford's method, and a chain is made as soon as it closes with a gain. A sweep takes time in proportion to
 * the goods that are held, and renewing the shortlists as much for every good. After Thompson and Orlin's cyclic
 * transfers (1989).
 */
final class Chains {
    private static final int NOTHING = -1;
    private static final int POOL = -1;
    private static final int NOBODY = -2;

    /** Less may be the rounding error of a sum. */
    private static final double LEAST_GAIN = 1e-7;

    /** The goods that an agent keeps in mind for each that they might give up. More find longer chains, more slowly. */
    private static final int SHORTLIST = 24;

    /** The first may only have found the bids by which the second makes better shortlists. */
    private static final int FRUITLESS_EPOCHS = 2;

    /** Few goods pass the first test of their gain, and need the dearer one of the limits. */
    private static final int GOODS_PER_TEST = 8;

    private static final int REMEMBERED_VALUES = 256;

    private final Problem problem;
    private final Division division;
    private final int[][] reach;
    private final Guide guide;
    private final Clock clock;
    private final int[] agents;

    /** Per good: its bid, who made it, what they would give up, and how often their bundle had changed by then. */
    private final double[] bids;

    /** Whether the bid's chain starts with someone who gives nothing up. Such a bid beats any other. */
    private final boolean[] isRooted;

    private final double[] ownGain;
    private final int[] bidder;
    private final int[] givenUp;
    private final int[] bidVersion;
    private final long[] bidTime;

    /** Per agent: how often their bundle has changed, when they last bid, and what they might do. */
    private final int[] version;

    private final long[] lookTime;
    private final Swaps[][] options;

    /** The bids at which the last epoch came to rest. */
    private final double[] restingBids;

    /** The highest bid that has been shortlisted in this epoch, at those. */
    private final double[] highestListed;

    private final long[] rememberedValue = new long[REMEMBERED_VALUES];
    private final double[] rememberedScore = new double[REMEMBERED_VALUES];
    private long time;
    private long lastGainTime;
    private int chainsMade;

    /** What an agent may take for one good, or for nothing, and what each would gain. */
    private record Swaps(int out, int[] ins, double[] gains) {}

    /** Agents take only the goods that they reach for. */
    Chains(Division division, int[][] reach, Guide guide, SplittableRandom random, Clock clock) {
        this.division = division;
        this.reach = reach;
        this.guide = guide;
        this.clock = clock;
        problem = division.problem();
        agents = IntStream.range(0, problem.agentCount()).toArray();
        Order.shuffle(agents, random);
        bids = new double[problem.goodCount()];
        isRooted = new boolean[bids.length];
        ownGain = new double[bids.length];
        bidder = new int[bids.length];
        givenUp = new int[bids.length];
        bidVersion = new int[bids.length];
        bidTime = new long[bids.length];
        version = new int[agents.length];
        lookTime = new long[agents.length];
        options = new Swaps[agents.length][];
        restingBids = holdersLosses();
        highestListed = new double[bids.length];
    }

    /** About the steps that it takes to list everyone's options once. */
    static double stepsToList(Problem problem, int[][] reach, Allocation allocation) {
        double options = IntStream.range(0, allocation.size())
                .mapToDouble(agent -> (1.0 + allocation.distinctGoods(agent)) * reach[agent].length)
                .sum();
        return options * problem.stepsPerTest() / GOODS_PER_TEST;
    }

    /** A first guess at each good's bid: the least that a holder would lose with it. */
    private double[] holdersLosses() {
        double[] losses = new double[bids.length];
        Arrays.setAll(
                losses,
                good -> division.unplaced(good) > 0 || problem.copies(good) == 0 ? 0 : Double.POSITIVE_INFINITY);
        for (int agent : agents) {
            Bundle bundle = division.bundle(agent);
            for (int good : bundle.toArray()) {
                losses[good] = Math.min(
                        losses[good],
                        guide.of(agent, bundle.value()) - guide.of(agent, bundle.value() - problem.value(agent, good)));
            }
        }
        return losses;
    }

    /** Whether it ended with no chain left to find. */
    boolean run() {
        for (int fruitless = 0; fruitless < FRUITLESS_EPOCHS; ) {
            int before = chainsMade;
            beginEpoch();
            for (long sweptAt = -1; time > sweptAt; ) {
                sweptAt = time;
                dropBrokenChains();
                for (int agent : agents) {
                    if (!clock.spend(5)) {
                        return false;
                    }
                    look(agent);
                }
            }
            System.arraycopy(bids, 0, restingBids, 0, bids.length);
            fruitless = chainsMade == before ? fruitless + 1 : 0;
        }
        return true;
    }

    /** Bids of chains that no longer exist would hide new ones. They lose their roots, and keep what they know of cycles. */
    private void beginEpoch() {
        Arrays.fill(options, null);
        Arrays.fill(highestListed, Double.NEGATIVE_INFINITY);
        lastGainTime = ++time;
        IntStream.range(0, bids.length).forEach(this::forget);
    }

    /** A chain is broken once one of its traders has traded elsewhere. */
    private void dropBrokenChains() {
        Verdict[] isWhole = new Verdict[bids.length];
        IntArrayList walked = new IntArrayList();
        for (int start = 0; start < bids.length; start++) {
            int good = start;
            for (; good != NOTHING && isWhole[good] == null; good = givenUp[good]) {
                isWhole[good] = Verdict.NO;
                walked.add(good);
                if (!isRooted[good] || !hasLiveBid(good)) {
                    break;
                }
            }
            Verdict verdict = good == NOTHING ? Verdict.YES : isWhole[good];
            while (!walked.isEmpty()) {
                int link = walked.removeLast();
                isWhole[link] = verdict;
                if (verdict == Verdict.NO && isRooted[link]) {
                    forget(link);
                    lastGainTime = ++time;
                } else if (verdict == Verdict.YES && bidder[link] != POOL) {
                    bids[link] = ownGain[link] + (givenUp[link] == NOTHING ? 0 : bids[givenUp[link]]);
                    bidTime[link] = time + 1;
                }
            }
        }
        clock.spend(bids.length);
    }

    private void forget(int good) {
        isRooted[good] = problem.leftovers();
        bidder[good] = problem.leftovers() ? POOL : NOBODY;
        givenUp[good] = NOTHING;
        bids[good] = problem.leftovers() ? 0 : restingBids[good];
    }

    private void look(int agent) {
        boolean isFresh = options[agent] == null || lookTime[agent] < lastGainTime;
        if (options[agent] == null) {
            options[agent] = listOptions(agent);
        }
        long lastLook = lookTime[agent];
        lookTime[agent] = time;
        int before = chainsMade;
        for (Swaps swaps : options[agent]) {
            if (isFresh || (swaps.out != NOTHING && bidTime[swaps.out] > lastLook)) {
                clock.spend(1 + swaps.ins.length / 2);
                boolean rooted = swaps.out == NOTHING || isRooted[swaps.out];
                double base = swaps.out == NOTHING ? 0 : bids[swaps.out];
                for (int k = 0; k < swaps.ins.length && chainsMade == before; k++) {
                    if (outbids(rooted, base + swaps.gains[k], swaps.ins[k])) {
                        bid(agent, swaps.out, swaps.ins[k], base + swaps.gains[k]);
                    }
                }
            }
        }
    }

    private boolean outbids(boolean rooted, double bid, int good) {
        return good == NOTHING
                ? rooted && bid > LEAST_GAIN
                : rooted == isRooted[good] ? bid > bids[good] + LEAST_GAIN : rooted;
    }

    private Swaps[] listOptions(int agent) {
        Arrays.fill(rememberedValue, Long.MIN_VALUE);
        Bundle bundle = division.bundle(agent);
        return IntStream.concat(
                        IntStream.of(NOTHING), Arrays.stream(bundle.toArray()).distinct())
                .takeWhile(out -> clock.isLeft())
                .mapToObj(out -> shortlist(agent, bundle, out))
                .toArray(Swaps[]::new);
    }

    /** The swaps that come closest to a gain at the resting bids, and those that are a good's best bid so far. */
    private Swaps shortlist(int agent, Bundle bundle, int out) {
        long[] row = problem.row(agent);
        long rest = bundle.value() - (out == NOTHING ? 0 : row[out]);
        double now = guide.of(agent, bundle.value());
        double base = (out == NOTHING ? 0 : restingBids[out]) - now;
        IntArrayList ins = new IntArrayList();
        Leaders leaders = new Leaders(Math.min(SHORTLIST, reach[agent].length));
        // Agents start at different goods, so that those who are indifferent do not all pick the same.
        int[] goods = reach[agent];
        int first = (int) ((agent * (long) goods.length / agents.length + time) % Math.max(1, goods.length));
        for (int k = 0; k < goods.length; k++) {
            int in = goods[first + k < goods.length ? first + k : first + k - goods.length];
            double bid = base + score(agent, rest + row[in]);
            boolean isRecord = bid > highestListed[in];
            if ((isRecord || leaders.admits(bid - restingBids[in]))
                    && in != out
                    && (out == NOTHING ? bundle.canAdd(in) : bundle.canSwap(out, in))) {
                if (isRecord) {
                    highestListed[in] = bid;
                    ins.add(in);
                } else {
                    leaders.enter(in, bid - restingBids[in]);
                }
            }
        }
        ins.add(leaders.members());
        if (out != NOTHING && bundle.canDrop(out)) {
            ins.add(NOTHING);
        }
        clock.spend(30 + (long) goods.length * problem.stepsPerTest() / GOODS_PER_TEST);
        double[] gains = new double[ins.size()];
        Arrays.setAll(gains, k -> score(agent, rest + (ins.get(k) == NOTHING ? 0 : row[ins.get(k)])) - now);
        return new Swaps(out, ins.toArray(), gains);
    }

    private double score(int agent, long utility) {
        int slot = (int) (utility & (REMEMBERED_VALUES - 1));
        if (rememberedValue[slot] != utility) {
            rememberedValue[slot] = utility;
            rememberedScore[slot] = guide.of(agent, utility);
        }
        return rememberedScore[slot];
    }

    private boolean hasLiveBid(int good) {
        return bidder[good] == POOL || (bidder[good] >= 0 && bidVersion[good] == version[bidder[good]]);
    }

    /** The agent would take one good and give up another, which goes down the chain that bids for it. */
    private void bid(int agent, int out, int in, double bid) {
        int end = out;
        for (int length = 0; end != NOTHING && end != in && hasLiveBid(end); end = givenUp[end]) {
            // An agent's gains in two trades do not add up.
            if (bidder[end] == agent || length++ > bids.length) {
                return;
            }
            clock.spend(1);
        }
        if (end == in) {
            make(agent, out, in);
        } else if (in != NOTHING && (end == NOTHING || !isRooted[out])) {
            bids[in] = bid;
            ownGain[in] = bid - (out == NOTHING ? 0 : bids[out]);
            isRooted[in] = out == NOTHING || isRooted[out];
            bidder[in] = agent;
            givenUp[in] = out;
            bidVersion[in] = version[agent];
            bidTime[in] = ++time;
            if (end == NOTHING && division.unplaced(in) > 0) {
                make(POOL, in, NOTHING);
            }
        }
    }

    /** Tries out the chain that this trade closes, and keeps it if it is lawful and a gain. */
    private void make(int closer, int out, int in) {
        IntArrayList goods = new IntArrayList();
        for (int good = out; good != in; good = givenUp[good]) {
            goods.add(good);
        }
        int[] traders = IntStream.concat(
                        IntStream.of(closer), Arrays.stream(goods.toArray()).map(good -> bidder[good]))
                .filter(agent -> agent != POOL)
                .distinct()
                .toArray();
        double before = sumOver(traders);
        long fault = division.quotas().fault();
        division.commit();
        clock.spend(20L * problem.stepsPerTest() + 10L * goods.size());
        if (trade(closer, out, in, goods)
                && Arrays.stream(traders).allMatch(this::keepsLowerLimits)
                && division.quotas().fault() <= fault
                && sumOver(traders) > before + LEAST_GAIN / 2) {
            for (int agent : traders) {
                version[agent]++;
                options[agent] = null;
            }
            for (int k = 0; in == NOTHING && k < goods.size(); k++) {
                forget(goods.get(k));
            }
            chainsMade++;
            lastGainTime = ++time;
        } else {
            division.undoTo(0);
        }
    }

    private boolean trade(int closer, int out, int in, IntArrayList goods) {
        boolean lawful = takeBack(closer, out);
        for (int k = 0; k < goods.size() && lawful; k++) {
            lawful = takeBack(bidder[goods.get(k)], givenUp[goods.get(k)]);
        }
        for (int k = 0; k < goods.size() && lawful; k++) {
            lawful = bidder[goods.get(k)] == POOL || division.tryGive(bidder[goods.get(k)], goods.get(k));
        }
        return lawful && (in == NOTHING || division.tryGive(closer, in));
    }

    private boolean takeBack(int agent, int good) {
        if (agent == POOL || good == NOTHING) {
            return true;
        }
        boolean isHeld = division.bundle(agent).count(good) > 0;
        if (isHeld) {
            division.takeBack(agent, good);
        }
        return isHeld;
    }

    private boolean keepsLowerLimits(int agent) {
        Bundle bundle = division.bundle(agent);
        return bundle.meetsMins() && Arrays.stream(problem.requiredOf(agent)).allMatch(good -> bundle.count(good) > 0);
    }

    private double sumOver(int[] traders) {
        return Arrays.stream(traders)
                .mapToDouble(agent -> guide.of(agent, division.bundle(agent).value()))
                .sum();
    }
}
