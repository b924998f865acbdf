package dev.evenhand.internal.check;

import dev.evenhand.internal.fairness.MaximinShare;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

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

    /** Whether some count shows that no split of a {@link MaximinShare#problem} has a worst bundle above this. */
    public static Verdict rulesOutMoreThan(Problem doubles, long most, Clock clock) {
        if (MaximinShare.proportionalPart(doubles, 0).floor() <= most) {
            return Verdict.YES;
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
