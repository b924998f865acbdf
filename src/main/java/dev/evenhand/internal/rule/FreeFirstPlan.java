package dev.evenhand.internal.rule;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.NashEvidence;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.result.Messages;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.Search;
import dev.evenhand.internal.search.portfolio.Demanding;
import dev.evenhand.internal.search.portfolio.Optimiser;
import dev.evenhand.internal.search.portfolio.Starts;
import java.util.Optional;

/** An objective under some demands or none. It also finds the optimum without them, to fall back on and for a certificate. */
final class FreeFirstPlan implements Plan {
    private final Optimiser free;
    private final Optimiser bound;
    private final Search search;
    private final boolean mayFallBack;

    FreeFirstPlan(Starts starts, String title, Objective objective, Demands demands, boolean mayFallBack) {
        this.mayFallBack = mayFallBack;
        free = starts.optimiser(title, objective, Demands.none(starts.problem()));
        bound = demands.areEmpty(starts.problem()) ? free : starts.optimiser(title, objective, demands);
        search = demands.areEmpty(starts.problem()) ? free : new Demanding(free, bound, mayFallBack);
    }

    @Override
    public Optional<Search> search() {
        return Optional.of(search);
    }

    @Override
    public Finding finding() {
        free.conclude();
        bound.conclude();
        free.incumbent().ceiling().ifPresent(bound.incumbent()::bound);
        if (bound.incumbent().exists() || !mayFallBack) {
            return Finding.of(bound);
        }
        boolean noneExists = bound.incumbent().isSettled();

        Incumbent unbound = free.incumbent();
        return new Finding.Found(
                unbound.snapshot().orElseThrow(),
                unbound.demands(),
                noneExists && unbound.isSettled(),
                unbound.ceiling().orElseThrow(),
                Optional.of(new Messages.Fallback(noneExists, unbound.isSettled()).text(unbound.problem())));
    }

    @Override
    public Optional<NashEvidence> nashOptimum() {
        return free.incumbent().objective() instanceof Objective.Nash
                ? Optional.of(free.nashEvidence())
                : Optional.empty();
    }
}
