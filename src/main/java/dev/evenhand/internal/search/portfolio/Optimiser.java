package dev.evenhand.internal.search.portfolio;

import dev.evenhand.internal.fairness.NashEvidence;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.fairness.Welfare;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.Search;
import dev.evenhand.internal.search.local.Guides;
import dev.evenhand.internal.search.local.LocalSearch;
import dev.evenhand.internal.search.price.BranchAndPrice;
import dev.evenhand.internal.search.sat.SatSearch;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Method;
import dev.evenhand.model.Options;
import java.util.Locale;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The best allocation for an objective under some demands: local search for answers, and the provers that apply. */
public final class Optimiser implements Search {
    private static final long FIRST_CP_SAT_ROUND = 20_000_000;
    /** The first round's steps: so many for each value, within these bounds. */
    private static final long STEPS_PER_VALUE = 400;

    private static final long SHORTEST_FIRST_ROUND = 20_000;
    private static final long LONGEST_FIRST_ROUND = 20_000_000;

    /**
     * How a round's steps are shared out, as multiples.
     *
     * @param cpSatFrom the steps of a round from which CP-SAT joins
     */
    private record Turns(double local, double prices, double cpSat, long cpSatFrom) {
        static final Turns CP_SAT_ALONE = new Turns(0, 0, 50, 0);
        static final Turns CP_SAT_LEADS = new Turns(1, 0, 4, 0);
        static final Turns TREE_LEADS = new Turns(0.25, 2, 0.25, 100_000_000);
        static final Turns TOO_LARGE_FOR_TREE = new Turns(1, 0.5, 0.25, 100_000_000);

        /** Prices know nothing of envy, so the others matter more. */
        Turns withEnvy() {
            return new Turns(1, prices, 2, cpSatFrom / 8);
        }
    }

    private final String title;
    private final Incumbent incumbent;
    private final Problem problem;
    private final Options options;
    private final SplittableRandom random;
    private final Turns turns;
    private @Nullable Allocation start;
    private @Nullable NashProver nash;
    private @Nullable SatSearch sat;
    private long steps;

    /** The start is feasible, but need not meet the demands. */
    public Optimiser(String title, Incumbent incumbent, @Nullable Allocation start, Options options) {
        this.title = title;
        this.incumbent = incumbent;
        this.options = options;
        this.start = start;
        problem = incumbent.problem();
        random = new SplittableRandom(options.seed());
        turns = turns();
        steps = Math.min(LONGEST_FIRST_ROUND, SHORTEST_FIRST_ROUND + STEPS_PER_VALUE * problem.size());
    }

    private Turns turns() {
        if (options.method() == Method.CP_SAT) {
            return Turns.CP_SAT_ALONE;
        }
        if (!NashProver.handles(incumbent.objective())) {
            return Turns.CP_SAT_LEADS;
        }
        Turns priced = BranchAndPrice.fits(problem) ? Turns.TREE_LEADS : Turns.TOO_LARGE_FOR_TREE;
        return incumbent.demands().notion() == null ? priced : priced.withEnvy();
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

    @Override
    public boolean isFinished() {
        return incumbent.isExhausted() || (options.method() == Method.CP_SAT && sat != null && sat.hasGivenUp());
    }

    @Override
    public void advance(Clock clock) {
        if (turns.local > 0) {
            searchLocally((long) (turns.local * steps), clock);
        }
        if (turns.prices > 0 && !incumbent.isExhausted()) {
            nashProver().run(random, clock.limit((long) (turns.prices * steps)));
        }
        if (steps >= turns.cpSatFrom && !incumbent.isExhausted()) {
            cpSat().run(clock.limit((turns.cpSatFrom == 0 ? FIRST_CP_SAT_ROUND : 0) + (long) (turns.cpSat * steps)));
        }
        grow();
    }

    /** A round of local search alone, from this allocation if one is given. */
    public void polish(@Nullable Allocation from, Clock clock) {
        if (from != null && !incumbent.isSettled()) {
            anneal(from, steps / 2, clock);
        }
        searchLocally(steps / 2, clock);
        grow();
    }

    private void grow() {
        steps = Search.doubled(steps);
    }

    private void searchLocally(long count, Clock clock) {
        Allocation from = incumbent.best().orElse(start);
        if (from != null && !incumbent.isSettled() && !clock.isOver()) {
            anneal(from, count, clock);
        }
    }

    private void anneal(Allocation from, long count, Clock clock) {
        Objective objective = incumbent.objective();
        LocalSearch search = new LocalSearch(
                problem, from, Guides.of(objective, from.utilities(problem)), incumbent.demands(), random, clock);
        search.run(count, objective instanceof Objective.Any, clock)
                .ifPresent(found -> incumbent.offer(found, "local-search"));
    }

    private SatSearch cpSat() {
        if (sat == null) {
            sat = new SatSearch(incumbent, options.seed());
        }
        return sat;
    }

    private NashProver nashProver() {
        if (nash == null) {
            nash = new NashProver(incumbent);
        }
        return nash;
    }

    /** For Nash welfare, once there is an incumbent. */
    public NashEvidence nashEvidence() {
        Welfare reached = Welfare.of(incumbent.utilities());
        return new NashEvidence(
                incumbent.best().orElseThrow(),
                reached,
                incumbent.isSettled() ? reached : nashProver().bound());
    }

    @Override
    public double gap() {
        if (!(incumbent.objective() instanceof Objective.Nash) || !incumbent.exists()) {
            return incumbent.isSettled() ? 0 : 1;
        }
        Welfare reached = Welfare.of(incumbent.utilities());
        return 1
                - Math.min(
                        1,
                        Math.exp((Welfare.log(reached.product()) - incumbent.logBound())
                                / Math.max(1, reached.count())));
    }

    @Override
    public String describe() {
        return gap() < 1
                ? String.format(Locale.ROOT, "%s within %.4f%%", title, 100 * gap())
                : title + (incumbent.exists() ? ": proving" : ": searching");
    }
}
