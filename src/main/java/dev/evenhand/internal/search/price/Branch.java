package dev.evenhand.internal.search.price;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import dev.evenhand.internal.fairness.Envies;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.time.Clock;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is decided in the present branch of a tree, with a trail for undoing it. */
final class Branch {
    /** The copies of each good that each agent must and may hold. */
    final int[][] least;

    final int[][] most;

    /** Each agent's value is at least their floor, and counts as no more than their cap. */
    final long[] floor;

    final long[] cap;

    /** How many copies each agent must hold in all. */
    final int[] forced;

    private final Market market;
    private final Problem problem;
    private final int[] claimed;
    private final @Nullable Notion notion;
    private final Envies envies;

    /** For each quota, how many decisions say that it counts something. */
    private final int[] openers;

    /** An agent, a good or {@link #VALUE}, and the two bounds as they were; or a quota and {@link #OPENING}. */
    private final LongArrayList trail = new LongArrayList();

    private static final int VALUE = -1;
    private static final int OPENING = -2;
    private static final int TRAIL_STRIDE = 4;

    Branch(Market market) {
        this.market = market;
        problem = market.problem;
        least = new int[market.agents][market.goods];
        most = new int[market.agents][market.goods];
        forced = new int[market.agents];
        claimed = new int[market.goods];
        floor = new long[market.agents];
        cap = new long[market.agents];
        notion = problem.hasChores() ? null : market.goal.demands().notion();
        envies = Envies.toGuide(problem, market.shop.clock);
        openers = new int[problem.quotas().size()];
        boolean dropsWorthless =
                market.shop.freeDisposal && !problem.structure().hasMin();
        for (int agent = 0; agent < market.agents; agent++) {
            floor[agent] = Math.max(market.goal.floors()[agent], Math.min(0, problem.total(agent)));
            cap[agent] = Math.max(0, problem.total(agent));
            for (int good = 0; good < market.goods; good++) {
                boolean useless = dropsWorthless && problem.value(agent, good) == 0;
                most[agent][good] = Math.min(
                        problem.cap(agent, good),
                        useless ? (problem.isRequired(agent, good) ? 1 : 0) : Integer.MAX_VALUE);
            }
        }
        for (int agent = 0; agent < market.agents; agent++) {
            for (int good : problem.requiredOf(agent)) {
                hold(agent, good, 1);
            }
        }
        commit();
    }

    boolean isOpen(int agent, int good) {
        return least[agent][good] < most[agent][good];
    }

    /** At least so many copies, which leaves fewer for the others. */
    void hold(int agent, int good, int count) {
        if (count > least[agent][good]) {
            set(agent, good, count, most[agent][good]);
            int spare = problem.supply(good) - claimed[good];
            for (int other = 0; other < most.length && spare < problem.cap(good); other++) {
                bar(other, good, least[other][good] + spare);
            }
        }
    }

    /** At most so many copies. */
    void bar(int agent, int good, int count) {
        if (count < most[agent][good]) {
            set(agent, good, least[agent][good], count);
        }
    }

    /** Just these goods, which are sorted. */
    void settle(int agent, int[] goods) {
        for (int k = 0, copies = 0; k < goods.length; k++) {
            copies = k > 0 && goods[k] == goods[k - 1] ? copies + 1 : 1;
            hold(agent, goods[k], copies);
        }
        for (int good = 0; good < claimed.length; good++) {
            bar(agent, good, least[agent][good]);
        }
    }

    /** The quota counts at least its min. */
    void open(int quota) {
        trail.add(quota, OPENING, 0, 0);
        openers[quota]++;
    }

    boolean isOpened(int quota) {
        return openers[quota] > 0 || !problem.quotas().get(quota).orNone();
    }

    /** How much of each of the market's rows there is here. */
    long[] supply() {
        long[] supply = openers.length == 0 ? market.supply : market.supply.clone();
        for (int quota = 0; quota < openers.length; quota++) {
            if (market.minRow[quota] != Market.NO_ROW && !isOpened(quota)) {
                supply[market.minRow[quota]] = 0;
            }
        }
        return supply;
    }

    /** The quota counts none. */
    void close(int quota) {
        Quota closed = problem.quotas().get(quota);
        closed.agents().stream().forEach(agent -> Arrays.stream(closed.goods()).forEach(good -> bar(agent, good, 0)));
    }

    void narrow(int agent, long newFloor, long newCap) {
        if (newFloor > floor[agent] || newCap < cap[agent]) {
            trail.add(agent, VALUE, floor[agent], cap[agent]);
            floor[agent] = Math.max(floor[agent], newFloor);
            cap[agent] = Math.min(cap[agent], newCap);
        }
    }

    private void set(int agent, int good, int newLeast, int newMost) {
        trail.add(agent, good, least[agent][good], most[agent][good]);
        put(agent, good, newLeast, newMost);
    }

    private void put(int agent, int good, int newLeast, int newMost) {
        for (int quota : problem.limits().quotas().of(good)) {
            openers[quota] += problem.quotas().get(quota).covers(agent) ? newLeast - least[agent][good] : 0;
        }
        claimed[good] += newLeast - least[agent][good];
        forced[agent] += newLeast - least[agent][good];
        least[agent][good] = newLeast;
        most[agent][good] = newMost;
    }

    /** A bundle of goods is envied no less for growing, so everyone needs what it takes to accept the part that is decided. */
    void raiseFloorsByEnvy(Clock clock) {
        for (int holder = 0; notion != null && holder < forced.length; holder++) {
            int[] decided = forced[holder] == 0 ? new int[0] : decided(holder).toArray();
            for (int agent = 0; agent < forced.length && decided.length > 0; agent++) {
                if (agent != holder && envies.enough(agent, holder, problem.value(agent, decided)) > floor[agent]) {
                    narrow(agent, envies.bar(agent, holder, decided, notion).lower(), Long.MAX_VALUE);
                }
            }
            clock.spend((long) forced.length * decided.length / 2);
        }
    }

    /** The goods that the agent must hold. */
    IntArrayList decided(int agent) {
        IntArrayList goods = new IntArrayList();
        for (int good = 0; goods.size() < forced[agent]; good++) {
            for (int copy = 0; copy < least[agent][good]; copy++) {
                goods.add(good);
            }
        }
        return goods;
    }

    /** Whether the agent may have these sorted goods. */
    boolean allows(int agent, int[] goods) {
        int covered = 0;
        for (int k = 0, copies = 0; k < goods.length; k++) {
            copies = k > 0 && goods[k] == goods[k - 1] ? copies + 1 : 1;
            if (copies > most[agent][goods[k]]) {
                return false;
            }
            covered += copies <= least[agent][goods[k]] ? 1 : 0;
        }
        return covered == forced[agent];
    }

    /** The agents who are interchangeable here, in teams. Each team is in order, and so are their first members. */
    List<int[]> teams() {
        List<IntArrayList> teams = new ArrayList<>();
        Map<List<Object>, IntArrayList> known = new HashMap<>();
        boolean anyTwins = IntStream.range(0, forced.length).anyMatch(agent -> market.firstTwin[agent] != agent);
        for (int agent = 0; agent < forced.length; agent++) {
            IntArrayList team = anyTwins
                    ? known.computeIfAbsent(
                            List.of(
                                    market.firstTwin[agent],
                                    floor[agent],
                                    cap[agent],
                                    IntBuffer.wrap(least[agent]),
                                    IntBuffer.wrap(most[agent])),
                            key -> new IntArrayList())
                    : new IntArrayList(1);
            if (team.isEmpty()) {
                teams.add(team);
            }
            team.add(agent);
        }
        return teams.stream().map(IntArrayList::toArray).toList();
    }

    /** The goods that are interchangeable with this one here. */
    int[] twinsOf(int good) {
        return IntStream.range(0, claimed.length)
                .filter(other -> other == good || areAlike(good, other))
                .toArray();
    }

    private boolean areAlike(int first, int second) {
        boolean alike = market.shop.kind[first] == market.shop.kind[second]
                && problem.copies(first) == problem.copies(second)
                && Arrays.equals(
                        problem.limits().quotas().of(first),
                        problem.limits().quotas().of(second));
        for (int agent = 0; alike && agent < forced.length; agent++) {
            alike = problem.value(agent, first) == problem.value(agent, second)
                    && least[agent][first] == least[agent][second]
                    && most[agent][first] == most[agent][second]
                    && problem.cap(agent, first) == problem.cap(agent, second)
                    && problem.isRequired(agent, first) == problem.isRequired(agent, second);
        }
        return alike;
    }

    int mark() {
        return trail.size();
    }

    void undoTo(int mark) {
        for (; trail.size() > mark; trail.elementsCount -= TRAIL_STRIDE) {
            int at = trail.size() - TRAIL_STRIDE;
            int agent = (int) trail.get(at);
            if (trail.get(at + 1) == VALUE) {
                floor[agent] = trail.get(at + 2);
                cap[agent] = trail.get(at + 3);
            } else if (trail.get(at + 1) == OPENING) {
                openers[(int) trail.get(at)]--;
            } else {
                put(agent, (int) trail.get(at + 1), (int) trail.get(at + 2), (int) trail.get(at + 3));
            }
        }
    }

    /** What is decided now stays so in every branch. */
    void commit() {
        trail.elementsCount = 0;
    }
}
