package dev.evenhand.internal.search.share;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.search.lp.Simplex;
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
 * Refutes a target if all goods together cost less than n cheapest bundles at some prices, which is checked in whole
 * numbers.
 *
 * <p>It takes a {@link Stock} of up to some hundred kinds, and O(kinds^2) time a pivot. The prices come from the
 * linear program that packs as many bundles that reach the target as it can, whose solutions also guide dives for a
 * split. After Gilmore and Gomory, "A Linear Programming Approach to the Cutting-Stock Problem" (1961).
 */
final class CoverProgram {
    static final int MOST_KINDS = 600;

    private static final double UNIT = 0x1p32;
    private static final int MOST_LISTED = 40_000;

    /** A bundle improves the program if it costs less than it scores, by more than the program's own error. */
    private static final double LEAST_GAIN = 1e-7;

    /** More columns at once mean fewer rounds of pricing, and a slower program. */
    private static final int COLUMNS_PER_LIST = 200;

    private static final int COLUMNS_PER_TABLE = 10;
    private static final long STEPS_TO_RANK = 4;
    private static final long GOLDEN_RATIO_HASH = 0x9E3779B1L;
    private static final int IGNORED_BITS = 12;

    /** Where a table can do the pricing, a list is only worth so many steps. */
    private static final long STEPS_TO_LIST = 2_000_000;

    /** A dive hands so few bundles over to {@link CoverSearch}, for so many steps. */
    private static final int BUNDLES_TO_SEARCH = 12;

    private static final long STEPS_TO_SEARCH = 100_000;

    /** How often a dive may pass over the program's favourite. */
    private static final int DETOURS = 2;

    /** By this part at most a dive shuffles the program's ranking, so that no two dives are alike. */
    private static final double JITTER = 0.3;

    private static final double LEAST_LEVEL = 1e-3;
    private static final double LP_ERROR = 1e-6;

    private final Stock stock;
    private final long target;
    private final @Nullable List<int[]> listed;
    private final @Nullable CheapestCover cheapest;
    private final Simplex program;
    private final Map<IntArrayList, Simplex.Column> columns = new LinkedHashMap<>();
    private final int[] left;

    /** Of each bundle. The program packs as many of goods as it can, and as few of chores, whose prices are negative. */
    private final int score;

    private final long attractivePrice;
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
        score = stock.hasChores() ? -1 : 1;
        attractivePrice = (long) (UNIT * (score - LEAST_GAIN));
        for (int kind = 0; kind < left.length && stock.hasChores(); kind++) {
            program.identity(kind).cost = score;
            program.add(new int[] {kind}, -1, 0);
        }
    }

    /** Empty if the bundles are too many to list and the target is too high to tabulate. */
    static Optional<CoverProgram> of(Stock stock, long target, Clock clock) {
        Optional<CheapestCover> table = CheapestCover.of(stock, target);
        Optional<List<int[]>> listed = CoverSearch.list(
                stock,
                target,
                table.isPresent() ? MOST_LISTED : 10 * MOST_LISTED,
                table.isPresent() ? clock.limit(STEPS_TO_LIST) : clock);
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
            if (program.objective() > score * needed - LP_ERROR) {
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

    /** Takes the program's prices, finds the cheapest bundle at them, and tells whether that gave new columns. */
    private boolean price(Clock clock) {
        // Any prices of the right sign give a sound test, so they may be rounded at will.
        prices = Arrays.stream(program.duals())
                .mapToLong(dual -> (long) (Math.max(0, Math.min(1, score * dual)) * score * UNIT))
                .toArray();
        List<int[]> attractive =
                listed == null ? priceByTable(requireNonNull(cheapest), clock) : priceByList(listed, clock);
        return attractive.stream().filter(this::add).count() > 0;
    }

    private List<int[]> priceByTable(CheapestCover table, Clock clock) {
        lowestPrice = table.solve(prices, left, clock);
        return table.below(attractivePrice, COLUMNS_PER_TABLE);
    }

    private List<int[]> priceByList(List<int[]> bundles, Clock clock) {
        long[] merits = new long[bundles.size()];
        IntArrayList attractive = new IntArrayList();
        lowestPrice = CheapestCover.NONE;
        for (int k = 0; k < merits.length; k++) {
            long price = priceOf(bundles.get(k));
            if ((price <= attractivePrice || price < lowestPrice) && isAvailable(bundles.get(k))) {
                lowestPrice = Math.min(lowestPrice, price);
                if (price <= attractivePrice) {
                    merits[k] = scattered(attractivePrice - price, k);
                    attractive.add(k);
                }
            }
        }
        clock.spend(merits.length + STEPS_TO_RANK * attractive.size());
        return Arrays.stream(Order.descending(merits, attractive.toArray()))
                .limit(COLUMNS_PER_LIST)
                .mapToObj(bundles::get)
                .toList();
    }

    /** The gain with its last bits replaced by a hash, so that columns of equal price are not all alike. */
    private static long scattered(long gain, int position) {
        long hash = (position * GOLDEN_RATIO_HASH) >> IGNORED_BITS;
        return ((gain >> IGNORED_BITS) << Byte.SIZE) | (hash & 0xFF);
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
        columns.computeIfAbsent(IntArrayList.from(rows), key -> program.add(rows, 1, score));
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
    Decision dive(SplittableRandom random, Clock clock) {
        while (clock.isLeft()) {
            Decision answer = dive(DETOURS, random, clock);
            if (answer.verdict() == Verdict.YES) {
                return answer;
            }
        }
        return Decision.UNKNOWN;
    }

    private Decision dive(int detours, SplittableRandom random, Clock clock) {
        int needed = stock.bundles() - fixed.size();
        if (needed <= BUNDLES_TO_SEARCH) {
            Decision rest = CoverSearch.decide(stock.part(needed, left), target, clock.limit(STEPS_TO_SEARCH));
            if (rest.verdict() != Verdict.UNKNOWN) {
                return rest.verdict() == Verdict.YES
                        ? Decision.yes(Stream.concat(fixed.stream(), Arrays.stream(rest.split()))
                                .toArray(int[][]::new))
                        : Decision.UNKNOWN;
            }
        }
        columns.values().forEach(column -> column.enabled = isAvailable(column.rows));
        if (!clock.spend(columns.size()) || relax(clock) != Verdict.YES) {
            return Decision.UNKNOWN;
        }
        Map<Simplex.Column, Double> merits = new LinkedHashMap<>();
        for (Simplex.Column column : columns.values()) {
            if (column.enabled && program.level(column) > LEAST_LEVEL) {
                merits.put(column, program.level(column) * (1 + JITTER * random.nextDouble()));
            }
        }
        List<Simplex.Column> ranked = merits.entrySet().stream()
                .sorted(Map.Entry.<Simplex.Column, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        for (int k = 0; k <= detours && k < ranked.size(); k++) {
            fixed.push(ranked.get(k).rows);
            shiftStock(ranked.get(k).rows, -1);
            Decision answer = dive(detours - k, random, clock);
            shiftStock(fixed.pop(), 1);
            if (answer.verdict() == Verdict.YES) {
                return answer;
            }
        }
        return Decision.UNKNOWN;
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
