package dev.evenhand.internal.search.price;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntArrayList;
import dev.evenhand.internal.division.Bundle;
import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.problem.Order;
import dev.evenhand.internal.problem.Values;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the bundles with the highest surplus, which is the score less prices and fines, for agents who are alike.
 *
 * <p>It takes any limits, and exponential time at worst. On each piece of the score, a line above it makes the surplus
 * at most a sum of weights, whose {@link Greedy} maximum bounds a depth-first search. Rounding only raises bounds.
 */
final class Pricer {
    /** Takes a sorted bundle, the value that it counts for and its surplus, and returns the least surplus still wanted. */
    @FunctionalInterface
    interface Sink {
        long accept(int[] goods, long utility, long surplus);
    }

    /** One agent in a branch, at some prices. */
    record Ask(Market market, Branch branch, int agent, long[] prices) {}

    private static final long STEPS_PER_LOOK_AT_CLOCK = 10_000;
    private static final int SLOPE_TRIALS = 12;

    /** The first step from the last slope. Each further one is the square of the one before. */
    private static final double FIRST_STRIDE = 1.08;

    /** The last slope is the first trial, unless it is off from the usual one by this factor. */
    private static final double FARTHEST_START = 1000;

    /** A line whose greedy bundle is this close to where it touches the score is as good as any. */
    private static final double CLOSE_TOUCH = 0.04;

    /** Slope times any value stays below this, so that no sum of weights overflows. */
    private static final double HIGHEST_RISE = 0x1p57;

    /** Up to this many goods, sorting by insertion is fastest, as they are nearly in order already. */
    private static final int FEW_GOODS = 48;

    private final long[] row;
    private final long[] weights;
    private final long total;
    private final Bundle bundle;
    private final Greedy greedy;
    private final SizeToll toll;
    private final Shortlist shortlist;
    private final IntArrayList order = new IntArrayList();

    private @Nullable Score score;
    private Market.Piece piece = new Market.Piece(0, 0, 0);
    private int agent;
    private long[] prices = {};
    private Sink sink = (goods, utility, surplus) -> surplus;
    private Clock clock = Clock.unlimited();
    private long[] bestValueFrom = {};
    private boolean isListing;
    private boolean isTopPiece;
    private double slope;
    private long peak;
    private long intercept;

    /** No bundle has more surplus than this, less the price of what it holds so far. */
    private long summit;

    private long wanted;
    private long lastStep;
    private long nextLook;
    private boolean isCutShort;

    Pricer(Shop shop, int first) {
        row = shop.problem.row(first);
        total = shop.problem.total(first);
        weights = shop.weights;
        bundle = new Bundle(shop.problem, first, shop.clock);
        greedy = new Greedy(shop.problem, first, shop.clock);
        toll = new SizeToll(shop.problem, first);
        shortlist = new Shortlist(shop, first, greedy.largestSize());
    }

    int largestSize() {
        return greedy.largestSize();
    }

    /**
     * An upper bound on the surplus, no lower than {@code known}. The sink gets ever better bundles above that, and the
     * last is the best unless the steps ran out.
     */
    long best(Ask ask, long known, Sink found, long mostSteps, Clock clock) {
        Sink improving = (goods, utility, surplus) -> {
            found.accept(goods, utility, surplus);
            // Ties would otherwise all be searched, as their bounds are rounded up. The result allows for them.
            return surplus + 8 + 4L * greedy.largestSize() + (long) (slope * Math.abs(utility) * 0x1p-45);
        };
        long unsearched = search(ask, known + 1, 0, improving, mostSteps, clock);
        return Math.max(unsearched, wanted - 1);
    }

    /** Passes on every bundle within the gap of a bound on the surplus, and tells whether it got through them all. */
    boolean list(Ask ask, long bound, long gap, Sink each, long mostSteps, Clock clock) {
        return search(ask, bound - gap, gap + 1, each, mostSteps, clock) == Score.IMPOSSIBLE;
    }

    /** Returns a bound on the bundles that it had no steps for. */
    private long search(Ask ask, long leastSurplus, long tolerance, Sink each, long mostSteps, Clock round) {
        score = ask.market.score;
        agent = ask.agent;
        prices = ask.market.pricesFor(agent, ask.prices);
        clock = round;
        sink = each;
        isListing = tolerance > 0;
        wanted = leastSurplus;
        greedy.tests = 0;
        long unsearched = Score.IMPOSSIBLE;
        if (takeDecided(ask.branch)) {
            shortlist.fill(order, ask.branch.least[ask.agent], ask.branch.most[ask.agent], prices, tolerance);
            isTopPiece = true;
            for (Market.Piece next :
                    ask.market.pieces(ask.agent, ask.branch.floor[ask.agent], ask.branch.cap[ask.agent], prices)) {
                piece = next;
                unsearched = Math.max(unsearched, searchPiece(mostSteps));
                isTopPiece = false;
            }
        }
        shrinkTo(0);
        round.spend(10 + row.length / 4 + greedy.tests * greedy.stepsPerTest / 2);
        return unsearched;
    }

    private boolean takeDecided(Branch branch) {
        for (int good = 0; bundle.size() < branch.forced[agent]; good++) {
            for (int copy = 0; copy < branch.least[agent][good]; copy++) {
                if (copy >= branch.most[agent][good] || !bundle.canAdd(good)) {
                    return false;
                }
                add(good);
            }
        }
        return true;
    }

    private long searchPiece(long mostSteps) {
        long paid = piece.fines();
        for (int k = 0; k < bundle.size(); k++) {
            paid += prices[bundle.get(k)];
        }
        summit = score().of(agent, piece.high());
        for (int k = 0; k < order.size(); k++) {
            summit -= Math.min(0, prices[order.buffer[k]]);
        }
        long bound = summit - paid < wanted ? Score.IMPOSSIBLE : chooseLine(paid);
        if (bound < wanted) {
            return Score.IMPOSSIBLE;
        }
        // One descent is always granted, so that there is a bundle to show.
        lastStep = greedy.tests + Math.max(mostSteps / greedy.stepsPerTest, 8L * greedy.largestSize() * order.size());
        nextLook = greedy.tests + STEPS_PER_LOOK_AT_CLOCK;
        isCutShort = false;
        bestValueFrom = bestValueFrom.length > order.size() ? bestValueFrom : new long[order.size() + 1];
        bestValueFrom[order.size()] = 0;
        for (int k = order.size() - 1; k >= 0; k--) {
            bestValueFrom[k] = Math.max(bestValueFrom[k + 1], row[order.buffer[k]]);
        }
        extend(0, paid);
        return isCutShort ? bound : Score.IMPOSSIBLE;
    }

    private Score score() {
        return requireNonNull(score);
    }

    /** The greedy bundle at a slope. */
    private record Touch(double slope, long value, long price) {
        /** The slope at which both bundles are equally good, or else one between theirs. */
        double towards(Touch richer) {
            double level = (double) (richer.price - price) / (richer.value - value);
            return level > slope && level < richer.slope ? level : Math.sqrt(slope * richer.slope);
        }

        boolean repeats(@Nullable Touch other) {
            return other != null && value == other.value && price == other.price;
        }
    }

    /** Looks for the slope at which the greedy bundle lies where the line touches the score, and returns its bound. */
    private long chooseLine(long paid) {
        double trial = firstSlope();
        double bestSlope = trial;
        double stride = FIRST_STRIDE;
        long lowest = Long.MAX_VALUE;
        Touch poor = null;
        Touch rich = null;
        for (int round = 0;
                round < SLOPE_TRIALS && (round == 0 || order.size() <= FEW_GOODS || !clock.isOver());
                round++) {
            setLine(trial);
            long bound = intercept
                    + rise(bundle.value())
                    - paid
                    + toll.credit(bundle)
                    + greedy.gain(order, 0, weights, false);
            bestSlope = bound < lowest ? slope : bestSlope;
            lowest = Math.min(lowest, bound);
            Touch touch = tryGreedyBundle(paid);
            if (Math.min(lowest, summit - paid) < Math.max(wanted, Score.IMPOSSIBLE / 2)) {
                return Score.IMPOSSIBLE;
            }
            if (slope != trial
                    || isClose(touch.value)
                    || (poor != null && rich != null && (touch.repeats(poor) || touch.repeats(rich)))) {
                break;
            }
            if (touch.value < peak) {
                poor = touch;
            } else {
                rich = touch;
            }
            trial = poor == null ? trial / stride : rich == null ? trial * stride : poor.towards(rich);
            stride *= stride;
        }
        if (rich == null && bundle.value() + greedyValueAtMost() < piece.low()) {
            return Score.IMPOSSIBLE;
        }
        if (slope != bestSlope) {
            setLine(bestSlope);
        }
        return lowest;
    }

    private double firstSlope() {
        double usual = score().slopeAt(
                        agent, piece.low() > 1 ? piece.low() : total / Math.max(1, row.length) * greedy.largestSize());
        boolean isLastUseful = slope > usual / FARTHEST_START && slope < usual * FARTHEST_START;
        return isLastUseful && score().total != Goal.Total.SUM ? slope : usual;
    }

    private boolean isClose(long value) {
        return value >= piece.low()
                && (Math.abs((double) value - peak) <= CLOSE_TOUCH * Math.abs(peak)
                        || (score().total == Goal.Total.SUM && slope == score().slopeAt(agent, value)));
    }

    private long greedyValueAtMost() {
        IntArrayList byValue = IntArrayList.from(Order.descending(row, order.toArray()));
        return greedy.gain(byValue, 0, row, false);
    }

    /** Shows the greedy bundle to a search for the best, if it is lawful, so that the search has something to beat. */
    private Touch tryGreedyBundle(long paid) {
        long value = bundle.value();
        long price = paid;
        for (int k = 0; k < greedy.taken.size(); k++) {
            value += row[greedy.taken.buffer[k]];
            price += prices[greedy.taken.buffer[k]];
        }
        if (!isListing && isWanted(value, price)) {
            int size = bundle.size();
            for (int k = 0; k < greedy.taken.size() && bundle.canAdd(greedy.taken.buffer[k]); k++) {
                bundle.add(greedy.taken.buffer[k]);
            }
            if (bundle.size() == size + greedy.taken.size()) {
                show(price);
            }
            bundle.shrinkTo(size);
        }
        return new Touch(slope, value, price);
    }

    private void setLine(double wishedSlope) {
        slope = Math.min(wishedSlope, HIGHEST_RISE / (1.0 + Math.abs(total)));
        peak = score().peak(agent, slope, piece.low(), piece.high());
        intercept = Math.max(overshoot(peak), overshoot(Math.min(piece.high(), peak + 1))) + 1;
        int[] goods = order.buffer;
        for (int k = 0; k < order.size(); k++) {
            weights[goods[k]] = rise(row[goods[k]]) - prices[goods[k]];
        }
        sortByWeight();
        toll.lift();
        if (toll.isOfUse()) {
            greedy.gain(order, 0, weights, false);
            if (toll.levy(bundle, greedy.taken, order, weights)) {
                sortByWeight();
            }
        }
    }

    /** The copies of a good stay together. */
    private void sortByWeight() {
        int[] goods = order.buffer;
        greedy.tests += 4L * order.size();
        if (order.size() > FEW_GOODS) {
            System.arraycopy(Order.descending(weights, order.toArray()), 0, goods, 0, order.size());
            greedy.tests += 8L * order.size();
            return;
        }
        for (int k = 1; k < order.size(); k++) {
            int good = goods[k];
            int place = k;
            for (; place > 0 && weights[goods[place - 1]] < weights[good]; place--) {
                goods[place] = goods[place - 1];
            }
            goods[place] = good;
        }
    }

    private long rise(long value) {
        return Score.up(slope * value);
    }

    private long overshoot(long value) {
        return score().of(agent, value) - Score.down(slope * value);
    }

    /** A bundle above a piece belongs to a higher one. Above the highest it counts for the cap. */
    private boolean isWanted(long value, long paid) {
        return value >= piece.low()
                && (isTopPiece || value <= piece.high())
                && intercept + rise(Math.min(value, piece.high())) - paid >= wanted
                && score().of(agent, Math.min(value, piece.high())) - paid >= wanted;
    }

    private void show(long paid) {
        if (bundle.meetsMins()) {
            int[] goods = bundle.toArray();
            Arrays.sort(goods);
            long utility = Math.min(bundle.value(), piece.high());
            wanted = sink.accept(goods, utility, score().of(agent, utility) - paid);
            greedy.tests += 10;
        }
    }

    private void extend(int next, long paid) {
        long value = bundle.value();
        if (isWanted(value, paid)) {
            show(paid);
        }
        int size = bundle.size();
        int slots = greedy.largestSize() - size;
        if (slots <= 0) {
            return;
        }
        // Past the peak the score rises more slowly than the line.
        long line =
                value > peak && total >= 0 ? score().of(agent, Math.min(value, piece.high())) : intercept + rise(value);
        long base = line - paid + toll.credit(bundle);
        for (int k = next; k < order.size() && summit - paid >= wanted && hasSteps(); k++) {
            int good = order.buffer[k];
            if (base + (weights[good] > 0 ? timesAtMost(weights[good], slots) : weights[good]) < wanted
                    || value + timesAtMost(bestValueFrom[k], slots) < piece.low()) {
                return;
            }
            greedy.tests++;
            if ((k > next && good == order.buffer[k - 1])
                    || (slots == 1 && !isWanted(value + row[good], paid + prices[good]))
                    || !bundle.canAdd(good)) {
                continue;
            }
            if (slots > 1 && base + greedy.gain(order, k, weights, true) < Math.max(wanted, Score.IMPOSSIBLE / 2)) {
                return;
            }
            greedy.tests += 8;
            add(good);
            extend(k + 1, paid + prices[good]);
            shrinkTo(size);
        }
    }

    /** The product of two numbers that are not negative, or something as far beyond every bound. */
    private static long timesAtMost(long number, int count) {
        return (double) number * count < Values.LARGEST_SUM ? number * count : 2 * Values.LARGEST_SUM;
    }

    private boolean hasSteps() {
        if (greedy.tests > nextLook) {
            nextLook = greedy.tests + STEPS_PER_LOOK_AT_CLOCK;
            isCutShort |= clock.isOver();
        }
        isCutShort |= greedy.tests > lastStep;
        return !isCutShort;
    }

    private void add(int good) {
        bundle.add(good);
        greedy.add(good);
    }

    private void shrinkTo(int size) {
        while (bundle.size() > size) {
            int good = bundle.get(bundle.size() - 1);
            bundle.remove(good);
            greedy.remove(good);
        }
    }
}
