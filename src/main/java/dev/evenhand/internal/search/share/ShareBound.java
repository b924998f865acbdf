package dev.evenhand.internal.search.share;

import com.carrotsearch.hppc.LongArrayList;
import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.MaximinShare;
import dev.evenhand.internal.problem.Entitlements;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.Wholes;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An upper bound on a share by counting.
 *
 * <p>It takes a {@link MaximinShare#problem} under any limits, of which it uses the nested categories. Whatever the split,
 * n - t bundles hold none of the t best goods, and the worst of them has at most the average of what they have room for.
 * Each t takes O(m) time. It sharpens the reductions of Bouveret and Lemaître (2016) by the limits.
 */
public final class ShareBound {
    private static final long STEPS_FOR_EVERY_T = 2_000_000;

    private final Problem problem;
    private final long[] row;
    private final int[] order;

    private ShareBound(Problem problem) {
        this.problem = problem;
        row = problem.row(0);
        order = Order.descending(
                row,
                IntStream.range(0, row.length)
                        .filter(good -> row[good] > 0 && problem.supply(good) > 0)
                        .toArray());
    }

    /** For a unit of entitlement. Whichever bundle is the worst by plain values, its entitlement may be the least or the most. */
    public static Fraction of(Problem shareProblem) {
        long worst = shareProblem.hasChores() ? -dearestBundle(shareProblem) : poorestBundle(shareProblem);
        Entitlements weights = shareProblem.entitlements();
        return Arrays.stream(weights.weights())
                .distinct()
                .mapToObj(weight -> Fraction.of(worst, weight))
                .reduce(Fraction::max)
                .orElseThrow()
                .min(MaximinShare.plainBound(shareProblem, 0).over(Fraction.of(weights.of(0))));
    }

    /** Of the dearest chores, however many, some bundles hold more than the average number, and at best the cheapest of them. */
    private static long dearestBundle(Problem problem) {
        long[] row = problem.row(0);
        int n = problem.agentCount();
        LongArrayList sums = LongArrayList.from(0);
        long divisor = 0;
        for (int good : Order.bySize(
                row,
                IntStream.range(0, row.length)
                        .filter(good -> row[good] < 0 && problem.supply(good) > 0)
                        .toArray())) {
            divisor = Wholes.gcd(divisor, -row[good]);
            for (int copy = 0; copy < problem.supply(good); copy++) {
                sums.add(sums.get(sums.size() - 1) - row[good]);
            }
        }
        long bound = 0;
        for (int count = 1; count < sums.size(); count++) {
            int fullest = (count - 1) % n + 1;
            long held = sums.get(count) - sums.get(count - fullest * ((count - 1) / n + 1));
            bound = Math.max(bound, -Math.min(Math.floorDiv(-held, fullest), Math.floorDiv(-sums.get(count), n)));
        }
        return divisor == 0 ? 0 : -Math.floorDiv(-bound, divisor) * divisor;
    }

    private static long poorestBundle(Problem shareProblem) {
        ShareBound counting = new ShareBound(shareProblem);
        long n = shareProblem.agentCount();
        boolean everyT = n * n * counting.order.length <= STEPS_FOR_EVERY_T;
        long bound = counting.after((int) n - 1);
        for (int t = 0; t < n - 1 && bound > 0; t++) {
            long next = counting.after(t);
            if (!everyT && t > 0 && next > bound) {
                break;
            }
            bound = Math.min(bound, next);
        }
        return bound;
    }

    private long after(int setAside) {
        long bundles = (long) problem.agentCount() - setAside;
        long[] held = new long[problem.categories().size()];
        long[] taken = new long[order.length];
        long skip = setAside;
        long units = 0;
        long divisor = 0;
        for (int k = 0; k < order.length; k++) {
            int good = order[k];
            long skipped = Math.min(skip, problem.supply(good));
            skip -= skipped;
            long count = Math.min(problem.supply(good) - skipped, bundles * problem.cap(good));
            if (count > 0 && divisor != 1) {
                divisor = Wholes.gcd(divisor, row[good]);
            }
            for (int c : problem.categoriesOf(good)) {
                count = problem.structure().isNested(c)
                        ? Math.min(count, bundles * problem.categories().get(c).max()[0] - held[c])
                        : count;
            }
            for (int c : problem.categoriesOf(good)) {
                held[c] += count;
            }
            taken[k] = count;
            units += count;
        }
        if (units < bundles) {
            return 0;
        }
        // The goods do not go round evenly: this many bundles hold, together, no more than the smaller number each.
        long smaller = bundles - units % bundles;
        long bound = Math.min(best(taken, units) / bundles, best(taken, smaller * (units / bundles)) / smaller);
        return bound - bound % divisor;
    }

    private long best(long[] taken, long count) {
        long sum = 0;
        long left = count;
        for (int k = 0; k < order.length && left > 0; k++) {
            long here = Math.min(left, taken[k]);
            sum += here * row[order[k]];
            left -= here;
        }
        return sum;
    }
}
