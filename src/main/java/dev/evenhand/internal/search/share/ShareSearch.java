package dev.evenhand.internal.search.share;

import dev.evenhand.internal.algorithm.EqualisingSwaps;
import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.MaximinShare;
import dev.evenhand.internal.fairness.Merit;
import dev.evenhand.internal.fairness.ShareEvidence;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.Search;
import dev.evenhand.internal.search.local.LocalSearch;
import dev.evenhand.internal.search.local.TopUp;
import dev.evenhand.internal.search.price.BranchAndPrice;
import dev.evenhand.internal.search.sat.SatSearch;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Interval;
import dev.evenhand.model.Method;
import dev.evenhand.model.Options;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One agent's maximin share for a unit of entitlement, from its {@link MaximinShare#problem}. */
public final class ShareSearch implements Search {
    private static final int FIRST_MOVABLE = 10;
    private static final long FIRST_ROUND = 20_000;
    private static final long STEPS_BEFORE_CP_SAT = 20_000_000;

    /** Where the ladder sees only some of the limits, the methods that see all join it from a round of this size on. */
    private static final long STEPS_BEFORE_ALL_LIMITS = 5_000_000;

    private static final long STEPS_BEFORE_PRICES = 40_000;
    private static final long STEPS_PER_PRICED_VALUE = 10;
    private static final long MOST_VALUES_KEPT = 4_000_000;

    private final int agent;
    private final Problem problem;
    private final Options options;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final Fraction counted;
    private @Nullable Stock stock;
    private @Nullable Ladder ladder;
    private @Nullable BranchAndPrice prices;
    private @Nullable SatSearch sat;
    private long steps = FIRST_ROUND;
    private boolean isSwapped;
    private Fraction upper;

    /** The start is feasible for the share problem. */
    public ShareSearch(int agent, Problem problem, Allocation start, Options options, Clock clock) {
        this.agent = agent;
        this.problem = problem;
        this.options = options;
        incumbent = emptyIncumbent(problem, clock);
        incumbent.offerFeasible(start, "start");
        random = new SplittableRandom(options.seed());
        counted = ShareBound.of(problem);
        upper = counted;
    }

    /** The question that a share answers: the best worst bundle. */
    public static Incumbent emptyIncumbent(Problem shareProblem, Clock clock) {
        return new Incumbent(shareProblem, MaximinShare.objective(shareProblem), Demands.none(shareProblem), clock);
    }

    private Fraction lower() {
        return incumbent.merit().figure();
    }

    public Fraction upper() {
        return upper;
    }

    public ShareEvidence evidence() {
        return new ShareEvidence(lower(), upper, incumbent.best().orElseThrow(), upper.equals(counted));
    }

    @Override
    public boolean isFinished() {
        return (options.gap() > 0 && gap() <= options.gap())
                || (options.method() == Method.CP_SAT
                        ? incumbent.isExhausted() || (sat != null && sat.hasGivenUp())
                        : lower().compareTo(upper) >= 0);
    }

    @Override
    public void advance(Clock clock) {
        if (options.method() == Method.CP_SAT) {
            askCpSat(clock.limit(STEPS_BEFORE_CP_SAT + 100 * steps));
        } else if (ladder == null ? Stock.suits(problem) : ladder.isOpen()) {
            climbLadder(clock);
            if (problem.structure().blocks().isEmpty() && !isFinished() && steps >= STEPS_BEFORE_ALL_LIMITS) {
                searchUnderAnyLimits(clock);
            }
        } else {
            searchUnderAnyLimits(clock);
        }
        upper = incumbent
                .ceiling()
                .map(merit ->
                        upper.min(MaximinShare.objective(problem).ranking().attainableUpTo(merit.figure())))
                .orElse(upper);
        if (upper.compareTo(lower()) < 0) {
            throw new IllegalStateException(
                    "A split of " + problem.agentNames().get(agent) + " beats the proved bound.");
        }
        steps = Search.doubled(steps);
    }

    private void climbLadder(Clock clock) {
        if (ladder == null || stock == null) {
            stock = Stock.of(problem);
            ladder = new Ladder(stock, upper.floor(), options.seed());
        }
        ladder.advance(clock);
        if (stock.worst(ladder.best()) * stock.divisor() > lower().floor()) {
            stock.lift(problem, ladder.best(), clock).ifPresent(split -> incumbent.offer(split, "ladder"));
        }
        upper = upper.min(Fraction.of(ladder.upper()));
    }

    private void searchUnderAnyLimits(Clock clock) {
        if (!isSwapped) {
            isSwapped = true;
            Allocation filled = TopUp.apply(problem, evidence().partition(), null, clock);
            incumbent.offer(
                    problem.structure().isMatroid() && EqualisingSwaps.SCOPE.admits(problem)
                            ? EqualisingSwaps.improve(problem, filled, clock)
                            : filled,
                    "swaps");
        }
        if (!isFinished() && !clock.isOver()) {
            LocalSearch.of(incumbent, random).run(evidence().partition(), clock.limit(steps));
        }
        if (!isFinished()) {
            SplitSearch.forWorst(incumbent, clock.limit(steps));
        }
        if (!isFinished()
                && !incumbent.isSettled()
                && steps >= STEPS_BEFORE_PRICES + STEPS_PER_PRICED_VALUE * problem.size()
                && BranchAndPrice.fits(problem)) {
            incumbent.bound(Merit.of(upper));
            BranchAndPrice tree = prices == null ? new BranchAndPrice(incumbent, random) : prices;
            // There is a search for each agent, and large trees would not fit in memory together.
            prices = problem.size() * problem.agentCount() <= MOST_VALUES_KEPT ? tree : null;
            tree.run(options.gap(), clock.limit(4 * steps));
        }
        if (!isFinished() && !incumbent.isSettled() && steps >= STEPS_BEFORE_CP_SAT) {
            askCpSat(clock.limit(2 * steps));
        }
    }

    private void askCpSat(Clock clock) {
        if (sat == null) {
            sat = new SatSearch(incumbent, options.seed());
        }
        sat.run(clock);
    }

    /** A split of identical values that is as even as re-splitting makes it. For disjoint categories. */
    public static Allocation evenSplit(Problem problem, SplittableRandom random, int round, Clock clock) {
        Stock goods = Stock.of(problem);
        Resplitting resplitting = new Resplitting(goods, random);
        resplitting.level(Long.MAX_VALUE, Resplitting.movable(FIRST_MOVABLE, round), clock);
        return goods.toAllocation(problem, resplitting.best());
    }

    @Override
    public double gap() {
        return Merit.of(lower()).shortOf(Merit.of(upper));
    }

    @Override
    public String describe() {
        Interval shown = evidence().times(problem.entitlements().of(agent)).shown(problem);
        return "share of " + problem.agentNames().get(agent) + " "
                + shown.lower().toPlainString() + " to " + shown.upper().toPlainString();
    }
}
