package dev.evenhand.internal.exact.share;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.exact.goal.Simplex;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The linear program that packs as many bundles that reach a target as it can. Its prices refute a target if all goods
 * together cost less than n cheapest bundles, which is checked in whole numbers. Its solutions guide dives for a split.
 */
final class CoverProgram {
    static final int MOST_KINDS = 600;

    private static final double UNIT = 0x1p32;
    private static final int MOST_LISTED = 40_000;
    private static final int COLUMNS_PER_PRICING = 200;

    private final Stock stock;
    private final long target;
    private final @Nullable List<int[]> listed;
    private final @Nullable CheapestCover cheapest;
    private final Simplex program;
    private final Map<IntArrayList, Simplex.Column> columns = new LinkedHashMap<>();
    private final int[] left;
    private final Deque<int[]> fixed = new ArrayDeque<>();
    private long[] prices;
    private long lowestPrice;

    private CoverProgram(Stock stock, long target, @Nullable List<int[]> listed, @Nullable CheapestCover cheapest) {
        this.stock = stock;
        this.target = target;
        this.listed = listed;
        this.cheapest = cheapest;
        left = stock.counts().clone();
        prices = new long[left.length];
        program = new Simplex(Arrays.stream(left).asDoubleStream().toArray());
    }

    /** Empty if the bundles are too many to list and the target is too high to tabulate. */
    static Optional<CoverProgram> of(Stock stock, long target, Clock clock) {
        Optional<CheapestCover> table = CheapestCover.of(stock, target);
        Optional<List<int[]>> listed = CoverSearch.list(
                stock,
                target,
                table.isPresent() ? MOST_LISTED : 10 * MOST_LISTED,
                table.isPresent() ? clock.limit(2_000_000) : clock);
        return listed.isEmpty() && table.isEmpty()
                ? Optional.empty()
                : Optional.of(new CoverProgram(stock, target, listed.orElse(null), table.orElse(null)));
    }

    long target() {
        return target;
    }

    /** Starts from bundles that are known to be good. */
    void suggest(int[][] split) {
        for (int[] bundle : split) {
            if (listed == null && stock.value(bundle) == target) {
                add(bundle);
            }
        }
    }

    /** Yes if fractions of bundles suffice for those not yet fixed, and no if the prices prove that nothing does. */
    Verdict relax(Clock clock) {
        int needed = stock.bundles() - fixed.size();
        while (program.solve(clock)) {
            if (program.objective() > needed - 1e-6) {
                return Verdict.YES;
            }
            boolean added = price(clock);
            if (lowestPrice == CheapestCover.NONE || spare(needed) < 0) {
                return Verdict.NO;
            }
            if (!added) {
                return Verdict.YES;
            }
        }
        return Verdict.UNKNOWN;
    }

    /** The goods' price less that of so many cheapest bundles, or some negative number if it is one. */
    private long spare(int needed) {
        long total = IntStream.range(0, left.length)
                .mapToLong(kind -> prices[kind] * left[kind])
                .sum();
        return needed > 0 && lowestPrice > total / needed ? -1 : total - needed * lowestPrice;
    }

    private boolean price(Clock clock) {
        prices = Arrays.stream(program.duals())
                .mapToLong(dual -> (long) (Math.max(0, Math.min(1, dual)) * UNIT))
                .toArray();
        long attractive = (long) (UNIT * (1 - 1e-7));
        List<int[]> found;
        if (listed == null) {
            lowestPrice = requireNonNull(cheapest).solve(prices, left, clock);
            found = cheapest.below(attractive, 10);
        } else {
            long[] gains = new long[listed.size()];
            IntArrayList cheap = new IntArrayList();
            lowestPrice = CheapestCover.NONE;
            for (int k = 0; k < gains.length; k++) {
                long price = priceOf(listed.get(k));
                if ((price < attractive || price < lowestPrice) && isAvailable(listed.get(k))) {
                    lowestPrice = Math.min(lowestPrice, price);
                    // The low bits scatter equal prices, so that the new columns are not all alike.
                    gains[k] = (((attractive - price) >> 12) << 8) | (((k * 0x9E3779B1L) >> 12) & 255);
                    cheap.add(k);
                }
            }
            clock.spend(gains.length + 4L * cheap.size());
            found = Arrays.stream(Order.descending(gains, cheap.toArray()))
                    .filter(k -> gains[k] >= 0)
                    .limit(COLUMNS_PER_PRICING)
                    .mapToObj(listed::get)
                    .toList();
        }
        return found.stream().filter(this::add).count() > 0;
    }

    private long priceOf(int[] bundle) {
        long price = 0;
        for (int kind : bundle) {
            price += prices[kind];
        }
        return price;
    }

    private boolean add(int[] bundle) {
        int[] rows = bundle.clone();
        Arrays.sort(rows);
        int known = columns.size();
        columns.computeIfAbsent(IntArrayList.from(rows), key -> program.add(rows, 1, 1));
        return columns.size() > known;
    }

    private boolean isAvailable(int[] sortedBundle) {
        for (int k = 0, run = 0; k < sortedBundle.length; k++) {
            run = k > 0 && sortedBundle[k] == sortedBundle[k - 1] ? run + 1 : 1;
            if (run > left[sortedBundle[k]]) {
                return false;
            }
        }
        return true;
    }

    /** Looks for a split by fixing the bundles that the program uses most. It proves nothing by failing. */
    Answer dive(SplittableRandom random, Clock clock) {
        while (clock.isLeft()) {
            Answer answer = dive(2, random, clock);
            if (answer.verdict() == Verdict.YES) {
                return answer;
            }
        }
        return Answer.UNKNOWN;
    }

    private Answer dive(int detours, SplittableRandom random, Clock clock) {
        int needed = stock.bundles() - fixed.size();
        if (needed <= 12) {
            Answer rest = CoverSearch.decide(stock.part(needed, left), target, clock.limit(100_000));
            if (rest.verdict() != Verdict.UNKNOWN) {
                return rest.verdict() == Verdict.YES
                        ? Answer.yes(Stream.concat(fixed.stream(), Arrays.stream(rest.split()))
                                .toArray(int[][]::new))
                        : Answer.UNKNOWN;
            }
        }
        columns.values().forEach(column -> column.enabled = isAvailable(column.rows));
        if (!clock.spend(columns.size()) || relax(clock) != Verdict.YES) {
            return Answer.UNKNOWN;
        }
        Map<Simplex.Column, Double> merits = new LinkedHashMap<>();
        for (Simplex.Column column : columns.values()) {
            if (column.enabled && program.level(column) > 1e-3) {
                merits.put(column, program.level(column) * (1 + 0.3 * random.nextDouble()));
            }
        }
        List<Simplex.Column> ranked = merits.entrySet().stream()
                .sorted(Map.Entry.<Simplex.Column, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        for (int k = 0; k <= detours && k < ranked.size(); k++) {
            fixed.push(ranked.get(k).rows);
            shiftStock(ranked.get(k).rows, -1);
            Answer answer = dive(detours - k, random, clock);
            shiftStock(fixed.pop(), 1);
            if (answer.verdict() == Verdict.YES) {
                return answer;
            }
        }
        return Answer.UNKNOWN;
    }

    private void shiftStock(int[] bundle, int change) {
        for (int kind : bundle) {
            left[kind] += change;
            program.shiftRightHandSide(kind, change);
        }
    }

    /** The listed bundles that the program's prices leave in the running, if bundles are listed. */
    Optional<List<int[]>> survivors(Clock clock) {
        if (listed == null) {
            return Optional.empty();
        }
        columns.values().forEach(column -> column.enabled = true);
        do {
            if (!program.solve(clock)) {
                return Optional.empty();
            }
        } while (price(clock));
        long highest = lowestPrice + spare(stock.bundles());
        return Optional.of(
                listed.stream().filter(bundle -> priceOf(bundle) <= highest).toList());
    }
}
