package dev.evenhand.internal.search.portfolio;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Notion;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.search.Crew;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.flow.Flows;
import dev.evenhand.internal.search.local.TopUp;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.internal.time.OutOfTime;
import dev.evenhand.model.Method;
import dev.evenhand.model.Options;
import dev.evenhand.model.Verdict;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The allocations from which every search on a feasible instance starts.  */
public final class Starts {
    private static final String FEASIBLE_METHOD = "matroid-partition";

    private final Problem problem;
    private final Allocation feasible;
    private final Options options;
    private final Clock clock;
    private final Crew crew;
    private @Nullable List<FirstEf1> quick;

    /** The checker has passed the allocation. */
    public Starts(Problem problem, Allocation feasible, Options options, Crew crew, Clock clock) {
        this.crew = crew;
        this.problem = problem;
        this.feasible = feasible;
        this.options = options;
        this.clock = clock;
    }

    public Problem problem() {
        return problem;
    }

    public Allocation feasible() {
        return feasible;
    }

    public Options options() {
        return options;
    }

    public Clock clock() {
        return clock;
    }

    /**
     * A new search, which has the quick allocations. They are made whole now, as by the end the time may be up. Where a
     * flow is likely to settle everything, they are made only if it does not.
     */
    public Optimiser optimiser(String title, Objective objective, Demands demands) {
        Optimiser optimiser = new Optimiser(title, new Incumbent(problem, objective, demands, clock), options, crew);
        if (options.method() == Method.AUTO && Flows.canSettle(problem, objective, demands)) {
            optimiser.startByFlow(feasible, () -> suggestQuick(optimiser, demands));
        } else {
            suggestQuick(optimiser, demands);
        }
        return optimiser;
    }

    private synchronized void suggestQuick(Optimiser optimiser, Demands demands) {
        List<FirstEf1> starts = quick();
        starts.forEach(start -> optimiser.suggest(start.allocation(), start.method()));
        FirstEf1 last = starts.get(starts.size() - 1);
        if (demands.notion() == null && problem.leftovers()) {
            optimiser.suggest(madeWhole(last.allocation(), null), last.method());
        }
        if (!optimiser.incumbent().exists()) {
            // Left to the end, topping up would have only the grace, and a search would end below the rule ef1.
            optimiser.incumbent().offerFeasible(feasible, FEASIBLE_METHOD);
            Allocation whole = madeWhole(feasible, demands.notion());
            if (!whole.equals(feasible)) {
                optimiser.incumbent().offerFeasible(whole, FEASIBLE_METHOD);
            }
        }
    }

    private List<FirstEf1> quick() {
        if (quick == null) {
            FirstEf1 first = FirstEf1.find(problem, feasible, options.seed(), clock.withGrace())
                    .orElse(new FirstEf1(feasible, FEASIBLE_METHOD));
            quick = Stream.of(first, new FirstEf1(madeWhole(first.allocation(), Notion.EF1), first.method()))
                    .distinct()
                    .toList();
        }
        return quick;
    }

    /** The feasible allocation topped up, or as it is if the time does not suffice for that. */
    public Allocation madeWhole(Allocation allocation, @Nullable Notion notion) {
        try {
            Allocation whole = TopUp.apply(problem, allocation, notion, clock.withGrace());
            return switch (whole.equals(allocation) ? Verdict.YES : whole.isFeasible(problem, clock)) {
                case YES -> whole;
                case UNKNOWN -> allocation;
                case NO -> throw new IllegalStateException("The checker rejected a topped-up allocation.");
            };
        } catch (OutOfTime e) {
            return allocation;
        }
    }
}
