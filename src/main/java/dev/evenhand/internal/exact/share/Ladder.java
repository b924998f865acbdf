package dev.evenhand.internal.exact.share;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.exact.sat.BundleChoice;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongFunction;

/** Closes in on a share under disjoint categories, trying in each round the methods that suit its shape. */
final class Ladder {
    private static final long FIRST_ROUND = 30_000;
    private static final long STEPS_BEFORE_CP_SAT = 100_000_000;
    /** From about this target on, equal sums are rare, and listing bundles beats tabulating sums. */
    private static final long FINE_TARGET = 20_000;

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
        this.upper = upper / stock.divisor();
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

    private boolean isOpen() {
        return lower < upper;
    }

    void advance(Clock clock) {
        boolean fine = upper > FINE_TARGET;
        boolean listable = units <= Long.SIZE;
        boolean roomy = units > 7 * stock.bundles();
        resplitting.level(
                upper,
                Math.min(34, (roomy ? 14 : 10) + 2 * round),
                clock.limit(listable && round > 0 ? steps / 8 : 4 * steps + 40L * units));
        keep(resplitting.best());
        narrow(target -> CoverSearch.decide(stock, target, clock.limit(round < 2 || !fine ? steps / 2 : steps / 16)));
        if (isOpen() && round > 0 && !(fine && listable)) {
            resplitting.wander(
                    fine ? lower + 1 + (upper - lower) / 2 : round % 3 == 2 ? lower + 1 : upper,
                    clock.limit(steps / 2));
            keep(resplitting.best());
        }
        if (isOpen() && round > 0 && listable) {
            list(clock.limit(fine ? 4 * steps : steps));
        }
        if (isOpen()
                && round > 2
                && stock.kinds() <= CoverProgram.MOST_KINDS
                && (!fine || units <= 5 * stock.bundles())) {
            program(clock.limit(fine && listable ? steps / 4 : 2 * steps));
        }
        if (isOpen() && round > 3 && stock.bundles() > 6) {
            rework(clock.limit(steps / 4));
        }
        round++;
        steps = Math.min(2 * steps, Long.MAX_VALUE / 64);
    }

    private void keep(int[][] split) {
        if (stock.worst(split) > lower) {
            best = split;
            lower = stock.worst(split);
        }
    }

    private boolean learn(long target, Answer answer) {
        if (answer.verdict() == Verdict.YES) {
            keep(answer.split());
        } else if (answer.verdict() == Verdict.NO) {
            upper = target - 1;
        }
        return answer.verdict() != Verdict.UNKNOWN;
    }

    /** Tries the upper bound, where a search has the least freedom, and then halves the interval. */
    private void narrow(LongFunction<Answer> decide) {
        boolean answered = isOpen() && learn(upper, decide.apply(upper));
        while (answered && isOpen()) {
            long target = lower + 1 + (upper - lower) / 2;
            answered = learn(target, decide.apply(target));
        }
    }

    /** Lowers the target in growing strides, as the cost of a decision climbs steeply with the slack. */
    private void list(Clock clock) {
        Optional<WindowList> list = WindowList.of(stock, lower + 1, upper, clock);
        boolean reached = false;
        while (list.isPresent() && isOpen()) {
            long target = reached ? lower + 1 : Math.max(lower + 1, upper + 1 - stride);
            Answer answer = list.get().decide(target, clock);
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
                        bundles, stock.counts(), stock.bundles(), seed + round, clock.limit(steps / 2));
                learn(target, new Answer(choice.verdict(), choice.bundles()));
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
                if (k < Math.min(others.length, 9) && size + best[others[k]].length <= 36) {
                    members.add(others[k]);
                }
            }
            if (members.size() < 2) {
                return;
            }
            Stock part = stock.part(members.size(), counts);
            long mean = Math.min(upper, part.value(part.units()) / members.size());
            long target = lower + 1 + (long) (Math.max(0, mean - lower - 1) * random.nextDouble());
            Clock attempt = clock.limit(2_000_000);
            Answer answer = WindowList.of(part, target, target, attempt)
                    .map(list -> list.decide(target, attempt))
                    .orElse(Answer.UNKNOWN);
            if (answer.verdict() == Verdict.YES) {
                best = best.clone();
                for (int k = 0; k < members.size(); k++) {
                    best[members.get(k)] = answer.split()[k];
                }
                lower = stock.worst(best);
            }
        }
    }
}
