package dev.evenhand.internal.fairness;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/**
 * What a bundle is worth to an agent: the value of its best part that they could hold. Where the agent's limits form a
 * matroid the greedy choice is exact. Elsewhere a {@link Packing} may leave an interval. Not for several threads.
 */
public final class WorthFinder {
    /** A part that the agent may hold and that is worth {@code lower}, where none is worth more than {@code upper}. */
    public record Part(long lower, long upper, int[] goods) {}

    /** For one bundle, when a claim depends on it: about a fifth of a second. */
    private static final long STEPS_TO_JUDGE = 20_000_000;

    /** For one bundle, when it only guides a search. */
    private static final long STEPS_TO_GUIDE = 50_000;

    private final Problem problem;
    private final Clock clock;
    private final long steps;
    private final Holding holding;

    private WorthFinder(Problem problem, Clock clock, long steps) {
        this.problem = problem;
        this.clock = clock;
        this.steps = steps;
        holding = new Holding(problem, clock);
    }

    public static WorthFinder toJudge(Problem problem, Clock clock) {
        return new WorthFinder(problem, clock, STEPS_TO_JUDGE);
    }

    /** As true, but gives up on a hard bundle much sooner. */
    public static WorthFinder toGuide(Problem problem, Clock clock) {
        return new WorthFinder(problem, clock, STEPS_TO_GUIDE);
    }

    /** The goods of a sorted bundle that count for the agent, still sorted. */
    public int[] wanted(int agent, int[] bundle) {
        int[] wanted = new int[bundle.length];
        int size = 0;
        for (int good : bundle) {
            if (problem.value(agent, good) > 0 && !problem.isForbidden(agent, good)) {
                wanted[size++] = good;
            }
        }
        return size == wanted.length ? wanted : Arrays.copyOf(wanted, size);
    }

    /** Appraises a sorted bundle. A lawful one is known to obey the limits that all agents share. */
    public Worth of(int agent, int[] bundle, boolean lawful) {
        if (!problem.isPersonal()) {
            return Worth.additive(problem.row(agent), bundle);
        }
        int[] wanted = wanted(agent, bundle);
        try {
            return countsInFull(agent, wanted, lawful)
                    ? Worth.additive(problem.row(agent), wanted)
                    : limited(agent, Order.descending(problem.row(agent), wanted), lawful);
        } catch (OutOfTime e) {
            Worth plain = Worth.additive(problem.row(agent), wanted);
            return new Worth(
                    plain.whole().fromZero(),
                    plain.withoutBest().fromZero(),
                    plain.withoutLeast().fromZero());
        }
    }

    /** The best part of wanted goods from a lawful bundle. */
    public Part bestPart(int agent, int[] wanted) {
        return best(agent, Order.descending(problem.row(agent), wanted), true, clock.limit(steps));
    }

    /** Whether the whole bundle obeys the agent's upper limits and forbidden list. */
    boolean couldHold(int agent, int[] bundle, boolean lawful) {
        return (lawful && !problem.isPersonal())
                || (Arrays.stream(bundle).noneMatch(good -> problem.isForbidden(agent, good))
                        && countsInFull(agent, bundle, lawful));
    }

    private boolean countsInFull(int agent, int[] wanted, boolean lawful) {
        holding.clear(agent, lawful);
        for (int good : wanted) {
            if (!holding.take(good)) {
                return false;
            }
        }
        return true;
    }

    private Part best(int agent, int[] goods, boolean lawful, Clock effort) {
        holding.clear(agent, lawful);
        IntArrayList possible = new IntArrayList(goods.length);
        for (int good : goods) {
            if (holding.take(good) || !holding.isShutOut(good)) {
                possible.add(good);
            }
        }
        effort.spend(goods.length);
        int[] taken = holding.goods();
        long value = problem.value(agent, taken);
        Part greedy = new Part(value, value, taken);
        if (problem.structure().isMatroid() || taken.length == possible.size()) {
            return greedy;
        }
        holding.dropDownTo(0);
        return Packing.best(holding, problem.row(agent), possible.toArray(), greedy, effort);
    }

    /** The goods go from the best, and the agent cannot hold them all: without one of the others, the worth stays. */
    private Worth limited(int agent, int[] goods, boolean lawful) {
        Clock effort = clock.limit(steps);
        Part whole = best(agent, goods, lawful, effort);
        int[] used = Order.descending(problem.row(agent), whole.goods);
        int[] spare = difference(goods, used);
        Worth.Figure worth = new Worth.Figure(whole.lower, whole.upper, spare[0]);
        return new Worth(
                new Worth.Figure(whole.lower, whole.upper, Worth.NO_GOOD),
                lawful && problem.structure().isMatroid()
                        ? withoutBestOfBasis(agent, used, spare, worth)
                        : withoutBest(agent, goods, used, worth, effort),
                worth);
    }

    /** Both lists are in the same order. */
    private static int[] difference(int[] all, int[] some) {
        IntArrayList rest = new IntArrayList();
        int next = 0;
        for (int good : all) {
            if (next < some.length && some[next] == good) {
                next++;
            } else {
                rest.add(good);
            }
        }
        return rest.toArray();
    }

    /** Under nested categories a removed good is replaced by the best spare one whose innermost full category it is in. */
    private Worth.Figure withoutBestOfBasis(int agent, int[] used, int[] spare, Worth.Figure whole) {
        Map<Integer, Long> replacements = new HashMap<>();
        for (int good : spare) {
            Arrays.stream(problem.categoriesOf(good))
                    .filter(category -> problem.structure().isNested(category) && holding.isFull(category))
                    .boxed()
                    .min(Comparator.comparingInt(
                            category -> problem.categories().get(category).goods().length))
                    .ifPresent(category -> replacements.putIfAbsent(category, problem.value(agent, good)));
        }
        Worth.Figure lowest = whole;
        for (int good : used) {
            long replacement = 0;
            for (int category : problem.categoriesOf(good)) {
                replacement = Math.max(replacement, replacements.getOrDefault(category, 0L));
            }
            long rest = whole.lower() - problem.value(agent, good) + replacement;
            lowest = rest < lowest.lower() ? new Worth.Figure(rest, rest, good) : lowest;
        }
        return lowest;
    }

    /** Tries the goods of the best part from the top, until the rest are too small to matter or the effort is spent. */
    private Worth.Figure withoutBest(int agent, int[] goods, int[] used, Worth.Figure whole, Clock effort) {
        boolean lawful = holding.isLawful();
        long lower = whole.lower();
        long upper = whole.upper();
        int removed = whole.removed();
        for (int k = 0, position = 0; k < used.length; k++) {
            long atLeast = whole.lower() - problem.value(agent, used[k]);
            if (atLeast >= upper || !effort.isLeft()) {
                lower = Math.min(lower, atLeast);
                break;
            }
            if (k == 0 || used[k] != used[k - 1]) {
                while (goods[position] != used[k]) {
                    position++;
                }
                Part rest = best(agent, Worth.without(goods, position), lawful, effort);
                lower = Math.min(lower, Math.max(atLeast, rest.lower));
                removed = rest.upper < upper ? used[k] : removed;
                upper = Math.min(upper, rest.upper);
            }
        }
        return new Worth.Figure(lower, upper, removed);
    }
}
