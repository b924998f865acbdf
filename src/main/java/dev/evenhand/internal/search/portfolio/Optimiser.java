package dev.evenhand.internal.search.portfolio;

import dev.evenhand.internal.fairness.NashEvidence;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.search.Crew;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.Search;
import dev.evenhand.internal.search.local.LocalSearch;
import dev.evenhand.internal.search.sat.SatSearch;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Method;
import dev.evenhand.model.Options;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The best allocation for an objective under some demands. A flow settles it where one can. Otherwise each round has two
 * lanes, which learn from each other in between: prices in one, and local search and CP-SAT in the other.
 */
public final class Optimiser implements Search {
    private static final long FIRST_CP_SAT_ROUND = 20_000_000;

    /** Alone, CP-SAT gets this many times a round's steps, since it starts again in each. */
    private static final int CP_SAT_ALONE = 50;

    /** The first round's steps: so many for each value, within these bounds. */
    private static final long STEPS_PER_VALUE = 400;

    private static final long SHORTEST_FIRST_ROUND = 20_000;
    private static final long LONGEST_FIRST_ROUND = 100_000_000;

    /** In shorter rounds the lanes take turns, as a thread would cost more than it saves. */
    private static final long SHORTEST_SHARED_ROUND = 4_000_000;

    /**
     * How a round's steps are shared out, as multiples.
     *
     * @param cpSatFrom the steps of a round from which CP-SAT joins
     */
    private record Turns(double local, double prices, double cpSat, long cpSatFrom) {
        static final Turns PRICES_LEAD = new Turns(0.25, 2, 0.25, 100_000_000);

        /** Prices know little of envy, and have no score to go by if any allocation will do. */
        static final Turns EVEN = new Turns(1, 2, 2, 12_000_000);

        /** A tree seldom ends at this size, so good allocations matter as much as bounds. */
        static final Turns LARGE = new Turns(1, 1, 0.25, 400_000_000);

        private static final long MOST_SMALL_VALUES = 30_000;

        static Turns of(Incumbent incumbent) {
            if (incumbent.objective() instanceof Objective.Any) {
                return EVEN;
            }
            if (incumbent.problem().size() > MOST_SMALL_VALUES) {
                return LARGE;
            }
            return incumbent.demands().notion() == null ? PRICES_LEAD : EVEN;
        }
    }

    private final String title;
    private final Incumbent incumbent;
    private final Options options;
    private final Crew crew;
    private final Turns turns;
    private final Provers provers;

    /** The second lane's own. */
    private final Incumbent second;

    private final LocalSearch local;
    private final SatSearch sat;
    private @Nullable Allocation start;
    private @Nullable Runnable lateStarts;
    private long steps;
    private int round;

    public Optimiser(String title, Incumbent incumbent, Options options, Crew crew) {
        this.title = title;
        this.incumbent = incumbent;
        this.options = options;
        this.crew = crew;
        SplittableRandom random = new SplittableRandom(options.seed());
        turns = Turns.of(incumbent);
        provers = new Provers(incumbent, random.split());
        second = incumbent.blank();
        local = LocalSearch.of(second, random);
        sat = new SatSearch(second, options.seed());
        steps = Math.min(
                LONGEST_FIRST_ROUND,
                SHORTEST_FIRST_ROUND + STEPS_PER_VALUE * incumbent.problem().size());
    }

    public Incumbent incumbent() {
        return incumbent;
    }

    /** Offers a feasible allocation, and goes on from it if there is nothing lawful yet. */
    public void suggest(Allocation allocation, String method) {
        if (!incumbent.isSettled()) {
            incumbent.offerFeasible(allocation, method);
            start = allocation;
        }
    }

    /** Has local search go on from an allocation that breaks only quotas. */
    public void startNear(Allocation allocation) {
        start = allocation;
    }

    /** Begins with the flow, from a feasible allocation. The other starts are suggested only if that does not settle it. */
    void startByFlow(Allocation feasible, Runnable suggestOthers) {
        start = feasible;
        lateStarts = suggestOthers;
    }

    private void suggestLateStarts() {
        Runnable pending = lateStarts;
        lateStarts = null;
        if (pending != null && !incumbent.isExhausted()) {
            pending.run();
        }
    }

    @Override
    public boolean isFinished() {
        return incumbent.isExhausted() || isNarrow() || (isCpSatAlone() && (sat.hasGivenUp() || second.isExhausted()));
    }

    private boolean isNarrow() {
        return incumbent.isWithin(options.gap());
    }

    private boolean isCpSatAlone() {
        return options.method() == Method.CP_SAT;
    }

    @Override
    public void advance(Clock clock) {
        if (isCpSatAlone()) {
            inSecondLane(() -> sat.run(clock.limit(FIRST_CP_SAT_ROUND + CP_SAT_ALONE * steps)));
        } else if (round > 0 || !provers.settleByFlow(incumbent.best().or(() -> Optional.ofNullable(start)), clock)) {
            suggestLateStarts();
            runLanes(clock);
            provers.closeIfAtCeiling();
        }
        round++;
        steps = Search.doubled(steps);
    }

    private void runLanes(Clock clock) {
        if (round == 0 || steps < SHORTEST_SHARED_ROUND) {
            inSecondLane(() -> searchLocally(second.best().orElse(start), turns.local, clock));
            runPrices(clock);
            return;
        }
        inSecondLane(() -> crew.both(
                () -> runPrices(clock),
                own -> {
                    searchLocally(second.best().orElse(start), turns.local, own);
                    if (steps >= turns.cpSatFrom) {
                        sat.run(own.limit((long) (turns.cpSat * steps)));
                    }
                },
                clock));
    }

    /** Tells whether the search goes on. */
    private boolean runPrices(Clock clock) {
        if (!isFinished()) {
            provers.run(options.gap(), clock.limit((long) (turns.prices * steps)));
        }
        return !isFinished();
    }

    /** What that lane finds after the search is finished depends on the machine's speed, and is dropped. */
    private void inSecondLane(Runnable work) {
        second.adopt(incumbent);
        try {
            work.run();
        } finally {
            if (!incumbent.isExhausted() && !isNarrow()) {
                incumbent.adopt(second);
            }
        }
    }

    /** A round of local search alone, from this allocation first. */
    public void polish(Allocation from, Clock clock) {
        inSecondLane(() -> {
            searchLocally(from, 1, clock);
            searchLocally(second.best().orElse(start), 0.5, clock);
        });
        steps = Search.doubled(steps);
    }

    private void searchLocally(@Nullable Allocation from, double part, Clock clock) {
        if (from != null && !second.isSettled() && !clock.isOver()) {
            local.run(from, clock.limit((long) (part * steps)));
        }
    }

    /** Sees to it that the incumbent has the quick allocations and a ceiling, however little was searched. */
    public void conclude() {
        suggestLateStarts();
        if (incumbent.exists() && !incumbent.isExhausted()) {
            provers.count();
        }
    }

    /** The best allocation, or one that is as good and better for the worst off. */
    public Incumbent.Best leaningToWorstOff() {
        return Leaning.apply(incumbent, provers.tied(), options.seed());
    }

    /** For Nash welfare, once there is an incumbent. */
    public NashEvidence nashEvidence() {
        conclude();
        return new NashEvidence(
                incumbent.best().orElseThrow(),
                incumbent.merit().asWelfare(),
                incumbent.ceiling().orElseThrow().asWelfare());
    }

    @Override
    public double gap() {
        return incumbent.gap();
    }

    @Override
    public String describe() {
        return gap() < 1 && gap() > 0
                ? String.format(Locale.ROOT, "%s within %.4f%%", title, 100 * gap())
                : title + (incumbent.exists() ? ": proving" : ": searching");
    }
}
