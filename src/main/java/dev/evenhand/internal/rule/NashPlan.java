package dev.evenhand.internal.rule;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.NashEvidence;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.result.Messages;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.Search;
import dev.evenhand.internal.search.portfolio.DemandingNash;
import dev.evenhand.internal.search.portfolio.Optimiser;
import dev.evenhand.internal.search.portfolio.Starts;
import java.util.Optional;

/** Nash welfare under some demands or none. It also finds the optimum without them, which a certificate needs. */
final class NashPlan implements Plan {
    private final Optimiser free;
    private final Optimiser bound;
    private final Search search;
    private final boolean mayFallBack;

    NashPlan(Starts starts, String title, Demands demands, boolean mayFallBack) {
        this.mayFallBack = mayFallBack;
        free = starts.optimiser(title, new Objective.Nash(), Demands.none(starts.problem()));
        bound = demands.areEmpty() ? free : starts.optimiser(title, new Objective.Nash(), demands);
        search = demands.areEmpty() ? free : new DemandingNash(free, bound, mayFallBack);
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
                Optional.of(new Messages.Fallback(noneExists, unbound.isSettled()).text()));
    }

    @Override
    public Optional<NashEvidence> nashOptimum() {
        return Optional.of(free.nashEvidence());
    }
}
