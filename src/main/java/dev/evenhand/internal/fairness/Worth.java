package dev.evenhand.internal.fairness;

import dev.evenhand.model.Verdict;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/**
 * Another's bundle as one agent sees it: its worth when whole, without the good that lowers it most, and without the
 * valued good that lowers it least. A good is {@link #NO_GOOD} if there is none to remove.
 */
public record Worth(Figure whole, Figure withoutBest, Figure withoutLeast) {
    public static final int NO_GOOD = -1;

    /** A worth between two bounds, after one good was removed. */
    public record Figure(long lower, long upper, int removed) {
        public Verdict isAtMost(long own) {
            return upper <= own ? Verdict.YES : lower > own ? Verdict.NO : Verdict.UNKNOWN;
        }

        public Figure map(LongUnaryOperator change) {
            return new Figure(change.applyAsLong(lower), change.applyAsLong(upper), removed);
        }

        Figure fromZero() {
            return new Figure(0, upper, removed);
        }
    }

    public Figure under(Notion notion) {
        return switch (notion) {
            case EF -> whole;
            case EF1 -> withoutBest;
            case EFX -> withoutLeast;
        };
    }

    Worth map(LongUnaryOperator change) {
        return new Worth(whole.map(change), withoutBest.map(change), withoutLeast.map(change));
    }

    /** By the values' sizes, so that for chores the "best" is the dearest. */
    static Worth additive(long[] row, int[] goods) {
        long sum = 0;
        long most = 0;
        long least = Long.MAX_VALUE;
        int best = NO_GOOD;
        int slightest = NO_GOOD;
        for (int good : goods) {
            long value = row[good];
            sum += value;
            if (Math.abs(value) > Math.abs(most)) {
                most = value;
                best = good;
            }
            if (Math.abs(value) < Math.abs(least) && value != 0) {
                least = value;
                slightest = good;
            }
        }
        long trimmed = slightest < 0 ? 0 : sum - least;
        return new Worth(
                new Figure(sum, sum, NO_GOOD),
                new Figure(sum - most, sum - most, best),
                new Figure(trimmed, trimmed, slightest));
    }

    /** A copy of the goods without the one at this position. */
    public static int[] without(int[] goods, int position) {
        int[] rest = Arrays.copyOf(goods, goods.length - 1);
        System.arraycopy(goods, position + 1, rest, position, rest.length - position);
        return rest;
    }
}
