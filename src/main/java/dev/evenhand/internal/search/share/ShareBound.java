package dev.evenhand.internal.search.share;

import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.Wholes;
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

    public static long of(Problem shareProblem) {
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
