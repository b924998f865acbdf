package dev.evenhand.internal.search.share;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.search.Search;
import dev.evenhand.internal.search.sat.BundleChoice;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.LongFunction;

/**
 * Closes in on a share from both sides, and ends with it exact if the time allows.
 *
 * <p>It takes the {@link Stock} of disjoint categories. Each round has twice the steps of the last, and climbs the rungs
 * that suit the stock's shape. The worst case is exponential. The listing rung follows Schreiber, Korf and Moffitt,
 * "Optimal Multi-Way Number Partitioning" (2018).
 */
final class Ladder {
    private static final long FIRST_ROUND = 30_000;
    private static final long STEPS_BEFORE_CP_SAT = 100_000_000;
    /** From about this target on, equal sums are rare, and listing bundles beats tabulating sums. */
    private static final long FINE_TARGET = 20_000;

    /** With more goods than this to a bundle, evening out two bundles at a time mostly reaches the bound. */
    private static final int ROOMY_BUNDLE = 7;

    /** With more goods than this to a bundle and a fine target, the linear program has too many columns to help. */
    private static final int LARGEST_PRICED_BUNDLE = 5;

    /** How many goods two bundles trade at once in the first round. Each two more double the cost, as a round does. */
    private static final int FIRST_MOVABLE = 10;

    private static final int FIRST_MOVABLE_IF_ROOMY = 14;
    private static final long STEPS_TO_LEVEL_A_GOOD = 40;

    /** The first round of each dearer rung: easy shares are settled before it. */
    private static final int FIRST_LISTING_ROUND = 1;

    private static final int FIRST_PRICING_ROUND = 3;
    private static final int FIRST_REWORKING_ROUND = 4;

    /** With a fine target, the search by single bundles has the full share of steps only before this round. */
    private static final int ROUNDS_OF_FULL_SEARCH = 2;

    /** Every so many rounds wandering aims just above the best split, and otherwise at the bound. */
    private static final int ROUNDS_PER_MODEST_AIM = 3;

    /** Reworking takes at most so many bundles and goods, which a list settles quickly, from more bundles than the least. */
    private static final int MOST_REWORKED_BUNDLES = 10;

    private static final int MOST_REWORKED_GOODS = 36;
    private static final int LEAST_BUNDLES_TO_REWORK = 7;
    private static final long STEPS_TO_REWORK = 2_000_000;

    /** A rung's steps in a round, in sixteenths of the round's. The better a rung suits the stock, the more it gets. */
    private enum Effort {
        TOKEN(1),
        SLIGHT(2),
        MINOR(4),
        HALF(8),
        FULL(16),
        DOUBLE(32),
        LEADING(64);

        private final int sixteenths;

        Effort(int sixteenths) {
            this.sixteenths = sixteenths;
        }

        long of(long steps) {
            return steps / FULL.sixteenths * sixteenths;
        }
    }

    private final Stock stock;
    private final int units;
    private final long seed;
    private final SplittableRandom random;
    private final Resplitting resplitting;
    private int[][] best;
    private long lower;
    private long upper;
    private long steps = FIRST_ROUND;
    private int round;
    private long stride = 1;
    /** The linear program has been solved for this target and did not refute it. */
    private long unrefuted = -1;

    Ladder(Stock stock, long upper, long seed) {
        this.stock = stock;
        this.upper = Math.floorDiv(upper, stock.divisor());
        this.seed = seed;
        units = Arrays.stream(stock.counts()).sum();
        random = new SplittableRandom(seed);
        resplitting = new Resplitting(stock, random);
        best = resplitting.best();
        lower = stock.worst(best);
    }

    int[][] best() {
        return best;
    }

    long upper() {
        return upper * stock.divisor();
    }

    boolean isOpen() {
        return lower < upper;
    }

    void advance(Clock clock) {
        boolean fine = Math.abs(upper) > FINE_TARGET;
        boolean listable = units <= Long.SIZE;
        boolean lists = listable && round >= FIRST_LISTING_ROUND;
        level(clock.limit(lists ? Effort.SLIGHT.of(steps) : Effort.LEADING.of(steps) + STEPS_TO_LEVEL_A_GOOD * units));
        Effort searching = fine && round >= ROUNDS_OF_FULL_SEARCH ? Effort.TOKEN : Effort.HALF;
        narrow(target -> CoverSearch.decide(stock, target, clock.limit(searching.of(steps))));
        climbIf(round > 0 && !(fine && listable), Effort.HALF, clock, effort -> wander(fine, effort));
        climbIf(lists, fine ? Effort.LEADING : Effort.FULL, clock, this::list);
        climbIf(
                round >= FIRST_PRICING_ROUND && suitsPrices(fine),
                fine && listable ? Effort.MINOR : Effort.DOUBLE,
                clock,
                this::program);
        climbIf(
                round >= FIRST_REWORKING_ROUND && stock.bundles() >= LEAST_BUNDLES_TO_REWORK,
                Effort.MINOR,
                clock,
                this::rework);
        round++;
        steps = Search.doubled(steps);
    }

    private void climbIf(boolean suits, Effort effort, Clock clock, Consumer<Clock> rung) {
        if (suits && isOpen() && !clock.isOver()) {
            rung.accept(clock.limit(effort.of(steps)));
        }
    }

    private boolean suitsPrices(boolean fine) {
        return stock.kinds() <= CoverProgram.MOST_KINDS && (!fine || units <= LARGEST_PRICED_BUNDLE * stock.bundles());
    }

    private void level(Clock clock) {
        int first = units > ROOMY_BUNDLE * stock.bundles() ? FIRST_MOVABLE_IF_ROOMY : FIRST_MOVABLE;
        resplitting.level(upper, Resplitting.movable(first, round), clock);
        keep(resplitting.best());
    }

    private void wander(boolean fine, Clock clock) {
        boolean modest = (round + 1) % ROUNDS_PER_MODEST_AIM == 0;
        resplitting.wander(fine ? halfway() : modest ? lower + 1 : upper, clock);
        keep(resplitting.best());
    }

    private long halfway() {
        return lower + 1 + (upper - lower) / 2;
    }

    private void keep(int[][] split) {
        if (stock.worst(split) > lower) {
            best = split;
            lower = stock.worst(split);
        }
    }

    private boolean learn(long target, Decision answer) {
        if (!stock.keepsCaps(answer.split())) {
            return false;
        }
        if (answer.verdict() == Verdict.YES) {
            keep(answer.split());
        } else if (answer.verdict() == Verdict.NO) {
            upper = target - 1;
        }
        return answer.verdict() != Verdict.UNKNOWN;
    }

    /** Tries the upper bound, where a search has the least freedom, and then halves the interval. */
    private void narrow(LongFunction<Decision> decide) {
        boolean answered = isOpen() && learn(upper, decide.apply(upper));
        while (answered && isOpen()) {
            long target = halfway();
            answered = learn(target, decide.apply(target));
        }
    }

    /** Lowers the target in growing strides, as the cost of a decision climbs steeply with the slack. */
    private void list(Clock clock) {
        Optional<WindowList> list = WindowList.of(stock, lower + 1, upper, clock);
        boolean reached = false;
        while (list.isPresent() && isOpen()) {
            long target = reached ? lower + 1 : Math.max(lower + 1, upper + 1 - stride);
            Decision answer = list.get().decide(target, clock);
            if (!learn(target, answer)) {
                return;
            }
            reached |= answer.verdict() == Verdict.YES;
            stride = 1 + Math.max(0, stock.slack(target)) / stock.bundles() * 2 / Math.max(2, stock.bundles());
        }
    }

    private void program(Clock clock) {
        CoverProgram highest = null;
        for (long drop = 0; isOpen() && (highest == null || highest.target() < upper); ) {
            long known = Math.max(lower, unrefuted);
            long target = known >= upper ? upper : Math.max(known + 1 + (upper - known) / 2, upper - drop);
            CoverProgram program = CoverProgram.of(stock, target, clock).orElse(null);
            if (program == null) {
                return;
            }
            program.suggest(resplitting.best());
            Verdict verdict = program.relax(clock);
            if (verdict == Verdict.UNKNOWN) {
                return;
            }
            if (verdict == Verdict.NO) {
                upper = target - 1;
                drop = 2 * drop + 1;
            } else {
                unrefuted = target;
                highest = program;
            }
        }
        if (highest != null && isOpen()) {
            search(highest, clock);
        }
    }

    private void search(CoverProgram program, Clock clock) {
        long target = program.target();
        if (learn(target, program.dive(random, clock.limit(steps)))) {
            return;
        }
        if (steps >= STEPS_BEFORE_CP_SAT) {
            program.survivors(clock).ifPresent(bundles -> {
                BundleChoice.Choice choice = BundleChoice.choose(
                        bundles,
                        stock.counts(),
                        stock.bundles(),
                        stock.hasChores(),
                        seed + round,
                        clock.limit(steps / 2));
                learn(target, new Decision(choice.verdict(), choice.bundles()));
            });
        }
        long easier = lower + (upper - lower + 1) / 2;
        if (isOpen() && easier < target) {
            CoverProgram.of(stock, easier, clock).ifPresent(other -> learn(easier, other.dive(random, clock)));
        }
    }

    /** Divides the worst bundle and a few others anew, exactly, as a small instance of their own. */
    private void rework(Clock clock) {
        while (isOpen() && clock.spend(units + stock.kinds())) {
            int[] order = Order.descending(Arrays.stream(best)
                    .mapToLong(bundle -> -stock.value(bundle))
                    .toArray());
            int[] others = Arrays.copyOfRange(order, 1, order.length);
            Order.shuffle(others, random);
            IntArrayList members = IntArrayList.from(order[0]);
            int[] counts = new int[stock.kinds()];
            int size = 0;
            for (int k = 0; k < members.size(); k++) {
                for (int kind : best[members.get(k)]) {
                    counts[kind]++;
                    size++;
                }
                if (k < Math.min(others.length, MOST_REWORKED_BUNDLES - 1)
                        && size + best[others[k]].length <= MOST_REWORKED_GOODS) {
                    members.add(others[k]);
                }
            }
            if (members.size() < 2) {
                return;
            }
            Stock part = stock.part(members.size(), counts);
            long mean = Math.min(upper, Math.floorDiv(part.value(part.units()), members.size()));
            long target = lower + 1 + (long) (Math.max(0, mean - lower - 1) * random.nextDouble());
            Clock attempt = clock.limit(STEPS_TO_REWORK);
            Decision answer = WindowList.of(part, target, target, attempt)
                    .map(list -> list.decide(target, attempt))
                    .orElse(Decision.UNKNOWN);
            if (answer.verdict() == Verdict.YES && stock.keepsCaps(answer.split())) {
                best = best.clone();
                for (int k = 0; k < members.size(); k++) {
                    best[members.get(k)] = answer.split()[k];
                }
                lower = stock.worst(best);
            }
        }
    }
}
