package dev.evenhand.internal.check;

import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.MaximinShare;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Checks an upper bound on a share by counting. Whatever the split, at least n - t bundles hold none of the t best
 * copies. Those with the fewest goods among them have no more than the best goods that they have room for, and the worst
 * has at most their average. This shares no code with the bound that the searches use.
 */
public final class ShareCount {
    /** Copies of one good. */
    private record Lot(long value, long copies) {}

    private final Problem doubles;
    private final int[] bestFirst;

    private ShareCount(Problem doubles) {
        this.doubles = doubles;
        bestFirst = Order.descending(
                doubles.row(0),
                IntStream.range(0, doubles.goodCount())
                        .filter(good -> doubles.value(0, good) > 0)
                        .toArray());
    }

    /** Whether some count shows that no split of a {@link MaximinShare#problem} secures the agent more than this. */
    public static Verdict rulesOutMoreThan(Problem doubles, int agent, Fraction share, Clock clock) {
        if (MaximinShare.plainBound(doubles, agent).compareTo(share) <= 0) {
            return Verdict.YES;
        }
        long most = Arrays.stream(MaximinShare.floorsAbove(doubles, agent, share))
                        .min()
                        .orElseThrow()
                - 1;
        if (doubles.hasChores()) {
            return dearestBundle(doubles) >= -most ? Verdict.YES : Verdict.NO;
        }
        ShareCount count = new ShareCount(doubles);
        int n = doubles.agentCount();
        // The two ends of the range settle most shares, so the last goes first.
        for (int k = 0; k < n; k++) {
            if (count.worstAfterSettingAside((k + n - 1) % n) <= most) {
                return Verdict.YES;
            }
            if (!clock.spend(1L + count.bestFirst.length)) {
                return Verdict.UNKNOWN;
            }
        }
        return Verdict.NO;
    }

    /** Take any number of the dearest chores. The bundles that hold most of them cost no less than the cheapest of them would. */
    private static long dearestBundle(Problem doubles) {
        long[] costs = IntStream.range(0, doubles.goodCount())
                .boxed()
                .flatMapToLong(good ->
                        LongStream.generate(() -> doubles.value(0, good)).limit(doubles.supply(good)))
                .filter(value -> value < 0)
                .sorted()
                .map(value -> -value)
                .toArray();
        long step = Arrays.stream(costs)
                .distinct()
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger::gcd)
                .orElse(BigInteger.ONE)
                .longValueExact();
        long[] sums = new long[costs.length + 1];
        int n = doubles.agentCount();
        long dearest = 0;
        for (int taken = 1; taken <= costs.length; taken++) {
            sums[taken] = sums[taken - 1] + costs[taken - 1] / step;
            int fullest = taken % n == 0 ? n : taken % n;
            long theirs = sums[taken] - sums[taken - fullest * ((taken + n - 1) / n)];
            dearest = Math.max(dearest, Math.max((sums[taken] + n - 1) / n, (theirs + fullest - 1) / fullest));
        }
        return dearest * step;
    }

    private long worstAfterSettingAside(int aside) {
        long bundles = (long) doubles.agentCount() - aside;
        long[] room = doubles.categories().stream()
                .mapToLong(category -> bundles * category.max()[0])
                .toArray();
        List<Lot> held = new ArrayList<>();
        long step = 0;
        long passed = 0;
        for (int good : bestFirst) {
            long remaining = Math.max(0, doubles.supply(good) - Math.max(0, aside - passed));
            passed += doubles.supply(good);
            if (remaining == 0) {
                continue;
            }
            step = step == 1
                    ? 1
                    : BigInteger.valueOf(step)
                            .gcd(BigInteger.valueOf(doubles.value(0, good)))
                            .longValueExact();
            long copies = Math.min(remaining, bundles * doubles.cap(good));
            // Under nested limits, and only there, taking the best first is best for every number of goods.
            for (int category : doubles.categoriesOf(good)) {
                copies = doubles.structure().isNested(category) ? Math.min(copies, room[category]) : copies;
            }
            for (int category : doubles.categoriesOf(good)) {
                room[category] -= copies;
            }
            held.add(new Lot(doubles.value(0, good), copies));
        }
        long goods = held.stream().mapToLong(Lot::copies).sum();
        long fewest = bundles - goods % bundles;
        long average =
                Math.min(valueOfBest(held, goods) / bundles, valueOfBest(held, fewest * (goods / bundles)) / fewest);
        // Every bundle is worth a multiple of the values' common divisor.
        return step == 0 ? 0 : average / step * step;
    }

    private static long valueOfBest(List<Lot> lots, long count) {
        long sum = 0;
        long wanted = count;
        for (Lot lot : lots) {
            sum += lot.value * Math.min(wanted, lot.copies);
            wanted -= Math.min(wanted, lot.copies);
        }
        return sum;
    }
}
