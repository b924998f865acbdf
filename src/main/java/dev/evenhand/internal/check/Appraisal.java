package dev.evenhand.internal.check;

import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.Verdict;
import java.util.Arrays;

/**
 * Another's bundle as one agent sees it: its worth when whole, without the good that lowers it most, and without the
 * valued good that lowers it least. A good is -1 if there is none to remove.
 */
public record Appraisal(Figure whole, Figure withoutBest, Figure withoutLeast) {
    /** A worth between two bounds, after one good was removed. */
    public record Figure(long lower, long upper, int removed) {
        public Verdict isAtMost(long own) {
            return upper <= own ? Verdict.YES : lower > own ? Verdict.NO : Verdict.UNKNOWN;
        }
    }

    public Figure under(Notion notion) {
        return switch (notion) {
            case EF -> whole;
            case EF1 -> withoutBest;
            case EFX -> withoutLeast;
        };
    }

    public static Appraisal of(Problem problem, Worth worth, int agent, int[] bundle, boolean lawful) {
        if (!problem.isPersonal()) {
            return additive(problem.row(agent), bundle);
        }
        int[] wanted = worth.wanted(agent, bundle);
        return worth.countsInFull(agent, wanted, lawful)
                ? additive(problem.row(agent), wanted)
                : limited(worth, agent, wanted, lawful);
    }

    private static Appraisal additive(long[] row, int[] goods) {
        long sum = 0;
        long most = 0;
        long least = Long.MAX_VALUE;
        int best = -1;
        int slightest = -1;
        for (int good : goods) {
            long value = row[good];
            sum += value;
            if (value > most) {
                most = value;
                best = good;
            }
            if (value < least && value > 0) {
                least = value;
                slightest = good;
            }
        }
        long trimmed = slightest < 0 ? 0 : sum - least;
        return new Appraisal(
                new Figure(sum, sum, -1),
                new Figure(sum - most, sum - most, best),
                new Figure(trimmed, trimmed, slightest));
    }

    private static Appraisal limited(Worth worth, int agent, int[] wanted, boolean lawful) {
        Worth.Best whole = worth.best(agent, wanted, lawful);
        int[] used = whole.goods().clone();
        Arrays.sort(used);
        Figure lowest = new Figure(whole.lower(), whole.upper(), wanted[0]);
        Figure highest = new Figure(0, 0, wanted[0]);
        for (int k = 0; k < wanted.length; k++) {
            if (k > 0 && wanted[k] == wanted[k - 1]) {
                continue;
            }
            Worth.Best rest =
                    Arrays.binarySearch(used, wanted[k]) < 0 ? whole : worth.best(agent, without(wanted, k), lawful);
            lowest = new Figure(
                    Math.min(lowest.lower, rest.lower()),
                    Math.min(lowest.upper, rest.upper()),
                    rest.upper() < lowest.upper ? wanted[k] : lowest.removed);
            highest = new Figure(
                    Math.max(highest.lower, rest.lower()),
                    Math.max(highest.upper, rest.upper()),
                    rest.lower() > highest.lower ? wanted[k] : highest.removed);
        }
        return new Appraisal(new Figure(whole.lower(), whole.upper(), -1), lowest, highest);
    }

    /** A copy of the goods without the one at this position. */
    public static int[] without(int[] goods, int position) {
        int[] rest = Arrays.copyOf(goods, goods.length - 1);
        System.arraycopy(goods, position + 1, rest, position, rest.length - position);
        return rest;
    }
}
