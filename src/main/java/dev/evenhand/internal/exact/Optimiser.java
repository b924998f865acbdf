package dev.evenhand.internal.exact;

import dev.evenhand.internal.algorithm.Guides;
import dev.evenhand.internal.algorithm.LocalSearch;
import dev.evenhand.internal.check.NashEvidence;
import dev.evenhand.internal.check.Objective;
import dev.evenhand.internal.check.Welfare;
import dev.evenhand.internal.exact.goal.Incumbent;
import dev.evenhand.internal.exact.goal.Search;
import dev.evenhand.internal.exact.nash.BranchAndPrice;
import dev.evenhand.internal.exact.sat.SatSearch;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Method;
import dev.evenhand.model.Options;
import java.util.Locale;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The best allocation for an objective under some demands: local search for answers, and the provers that apply. */
public final class Optimiser implements Search {
    private static final long FIRST_CP_SAT_ROUND = 20_000_000;
    /** Where a special prover applies, CP-SAT joins only after about a second. */
    private static final long STEPS_BEFORE_SECOND_OPINION = 100_000_000;

    private final String title;
    private final Incumbent incumbent;
    private final Problem problem;
    private final Options options;
    private final SplittableRandom random;
    private final boolean multiplies;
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
        multiplies = incumbent.objective() instanceof Objective.Nash
                || incumbent.objective() instanceof Objective.Improvement;
        steps = Math.min(20_000_000, 20_000 + 400L * problem.agentCount() * problem.goodCount());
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
        if (options.method() == Method.CP_SAT) {
            cpSat().run(clock.limit(FIRST_CP_SAT_ROUND + 50 * steps));
            grow();
            return;
        }
        boolean special = multiplies && BranchAndPrice.fits(problem);
        searchLocally(special && incumbent.demands().notion() == null ? steps / 4 : steps, clock);
        if (multiplies && !incumbent.isExhausted()) {
            nashProver().run(random, clock.limit(special ? 2 * steps : steps / 2));
        }
        if (!incumbent.isSettled() && !multiplies) {
            cpSat().run(clock.limit(FIRST_CP_SAT_ROUND + 4 * steps));
        } else if (!incumbent.isSettled()
                && steps >= STEPS_BEFORE_SECOND_OPINION / (incumbent.demands().notion() == null ? 1 : 8)) {
            cpSat().run(clock.limit(incumbent.demands().notion() == null ? steps / 4 : 2 * steps));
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
        steps = Math.min(2 * steps, Long.MAX_VALUE / 1024);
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
