package dev.evenhand.internal.search.share;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.algorithm.Blocks;
import dev.evenhand.internal.division.Bundle;
import dev.evenhand.internal.division.Division;
import dev.evenhand.internal.fairness.Welfare;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.Scope;
import dev.evenhand.internal.problem.limit.Category;
import dev.evenhand.internal.problem.limit.Feature;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.Wholes;
import dev.evenhand.internal.time.Clock;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Proves the best split among agents who are alike, unless its steps run out.
 *
 * <p>It takes up to 400 goods under any limits on bundles that all agents share, and exponential time at worst. Each bundle holds
 * the best good that is left, and its value lies in the window that could still beat the incumbent: the sequential
 * number partitioning of Korf, Schreiber and Moffitt (2014).
 */
public final class SplitSearch {
    private static final int MOST_UNITS = 400;
    private static final Scope SCOPE =
            Scope.of(Scope.Shape.ANY, Feature.CATEGORIES, Feature.MINIMUMS, Feature.MATROID, Feature.BUDGETS);

    private final Incumbent incumbent;
    private final Problem problem;
    private final Division division;
    private final Clock clock;
    private final long[] row;
    private final int[] order;
    private final int[] dropped;
    private final boolean nash;
    /** Whether goods that help nobody can be left to the end. */
    private final boolean skipsWorthless;

    private long target;
    private BigInteger product = BigInteger.ZERO;
    private int improvements;

    private SplitSearch(Incumbent incumbent, boolean nash, Clock clock) {
        this.incumbent = incumbent;
        this.clock = clock;
        problem = incumbent.problem();
        division = new Division(problem, clock);
        row = problem.row(0);
        this.nash = nash;
        skipsWorthless = problem.structure().blocks().isPresent()
                || (problem.leftovers() && !problem.structure().hasMin());
        order = Order.descending(
                row,
                IntStream.range(0, row.length)
                        .filter(good -> row[good] > 0 || !skipsWorthless)
                        .toArray());
        dropped = new int[row.length];
        renewTarget();
    }

    public static boolean suits(Problem problem) {
        return SCOPE.admits(problem) && !problem.isPersonal();
    }

    /** For the worst bundle. Nothing may be demanded. */
    public static void forWorst(Incumbent incumbent, Clock clock) {
        run(incumbent, false, clock);
    }

    /** For Nash welfare, if the incumbent leaves nobody at 0. Nothing may be demanded. */
    public static void forProduct(Incumbent incumbent, Clock clock) {
        run(incumbent, true, clock);
    }

    private static void run(Incumbent incumbent, boolean nash, Clock clock) {
        Problem problem = incumbent.problem();
        if (suits(problem) && problem.units() <= MOST_UNITS) {
            SplitSearch search = new SplitSearch(incumbent, nash, clock);
            Arrays.setAll(search.dropped, good -> problem.copies(good) - problem.supply(good));
            search.open(0, BigInteger.ONE);
            if (clock.isLeft()) {
                incumbent.exhaust("bundle-search");
            }
        }
    }

    private void renewTarget() {
        target = nash ? 1 : Arrays.stream(incumbent.utilities()).min().orElseThrow() + 1;
        product = Welfare.of(incumbent.utilities(), problem.entitlements()).product();
        improvements++;
    }

    private int left(int good) {
        return division.unplaced(good) - dropped[good];
    }

    private void open(int agent, BigInteger before) {
        int bundles = problem.agentCount() - agent;
        if (bundles == 0) {
            finish();
            return;
        }
        long[] suffix = new long[order.length + 1];
        int first = -1;
        for (int k = order.length - 1; k >= 0; k--) {
            suffix[k] = suffix[k + 1] + row[order[k]] * left(order[k]);
            first = left(order[k]) > 0 ? k : first;
        }
        if (!clock.spend(20L + order.length) || first < 0 || suffix[0] / bundles < target || !hasRoom(bundles)) {
            return;
        }
        Level level = new Level(agent, before, suffix);
        if (level.renewWindow()) {
            level.take(first);
            if (problem.leftovers()) {
                int count = left(order[first]);
                dropped[order[first]] += count;
                open(agent, before);
                dropped[order[first]] -= count;
            }
        }
    }

    private boolean hasRoom(int bundles) {
        for (Category category :
                problem.leftovers() ? List.<Category>of() : problem.structure().binding()) {
            long count = 0;
            for (int good : category.goods()) {
                count += row[good] > 0 || !skipsWorthless ? left(good) : 0;
            }
            if (count > (long) bundles * category.max()[0]) {
                return false;
            }
        }
        return true;
    }

    private void finish() {
        if (problem.leftovers() || Arrays.stream(order).allMatch(good -> left(good) == 0)) {
            IntArrayList[] bundles = IntStream.range(0, problem.agentCount())
                    .mapToObj(agent -> IntArrayList.from(division.bundle(agent).toArray()))
                    .toArray(IntArrayList[]::new);
            clock.spend(200);
            if (incumbent.offer(
                            problem.structure().blocks().isPresent()
                                    ? Blocks.complete(problem, bundles)
                                    : Allocation.of(bundles),
                            "bundle-search")
                    == Incumbent.Reception.KEPT) {
                renewTarget();
            }
        }
    }

    private final class Level {
        final int agent;
        final int others;
        final BigInteger before;
        final long[] suffix;
        long lowest;
        long highest;
        int seenImprovements;

        Level(int agent, BigInteger before, long[] suffix) {
            this.agent = agent;
            this.before = before;
            this.suffix = suffix;
            others = problem.agentCount() - agent - 1;
        }

        boolean renewWindow() {
            seenImprovements = improvements;
            long total = suffix[0];
            lowest = others == 0 && !problem.leftovers() ? total : target;
            highest = total - others * target;
            if (nash) {
                long even = total / (others + 1);
                boolean hope = couldWin(even);
                lowest = Math.max(lowest, hope ? edge(even, 0) : total + 1);
                highest = hope ? edge(even, highest + 1) : 0;
            } else if (IntStream.range(0, agent)
                    .anyMatch(earlier -> division.bundle(earlier).value() < target)) {
                highest = -1;
            }
            return lowest <= highest;
        }

        /** The last value that could win, going from one that could towards one that could not. */
        private long edge(long winning, long losing) {
            long inside = winning;
            long outside = losing;
            while (Math.abs(outside - inside) > 1) {
                long middle = (inside + outside) / 2;
                if (couldWin(middle)) {
                    inside = middle;
                } else {
                    outside = middle;
                }
            }
            return inside;
        }

        private boolean couldWin(long value) {
            clock.spend(20);
            return before.multiply(BigInteger.valueOf(value))
                            .multiply(Wholes.evenProduct(suffix[0] - value, others))
                            .compareTo(product)
                    > 0;
        }

        void take(int position) {
            int good = order[position];
            Bundle bundle = division.bundle(agent);
            int mark = division.mark();
            if (bundle.value() + row[good] > highest || left(good) == 0 || !division.tryGive(agent, good)) {
                return;
            }
            boolean enough = bundle.value() >= lowest && bundle.meetsMins();
            if (enough) {
                open(agent + 1, nash ? before.multiply(BigInteger.valueOf(bundle.value())) : before);
            }
            // With leftovers a bundle that reaches the target need not grow, but the target may just have risen.
            boolean mayGrow = !enough || nash || !problem.leftovers() || bundle.value() < target;
            for (int next = position;
                    mayGrow && next < order.length && bundle.value() + suffix[next] >= lowest && clock.spend(3);
                    next++) {
                if (seenImprovements != improvements) {
                    renewWindow();
                }
                take(next);
            }
            division.undoTo(mark);
        }
    }
}
