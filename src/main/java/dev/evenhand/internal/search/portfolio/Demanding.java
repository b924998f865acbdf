package dev.evenhand.internal.search.portfolio;

import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.search.Incumbent;
import dev.evenhand.internal.search.Search;
import dev.evenhand.internal.time.Clock;

/** An objective under demands. The optimum without them goes first, as it often meets them and is easier to prove. */
public final class Demanding implements Search {
    private static final int ROUNDS_BEFORE_POLISHING = 1;
    private static final int ROUNDS_BEFORE_OWN_PROOF = 8;

    private final Optimiser free;
    private final Optimiser bound;
    private final boolean mayFallBack;
    private int round;
    private boolean repairedOptimum;

    public Demanding(Optimiser free, Optimiser bound, boolean mayFallBack) {
        this.mayFallBack = mayFallBack;
        this.free = free;
        this.bound = bound;
    }

    @Override
    public boolean isFinished() {
        return bound.isFinished() && (!mayFallBack || bound.incumbent().exists() || free.isFinished());
    }

    @Override
    public void advance(Clock clock) {
        if (!free.isFinished()) {
            free.advance(clock);
        }
        Incumbent unbound = free.incumbent();
        if (!unbound.exists()) {
            return;
        }
        Allocation best = unbound.best().orElseThrow();
        bound.incumbent().offerFeasible(best, unbound.method());
        unbound.ceiling().ifPresent(bound.incumbent()::bound);
        if (bound.incumbent().wouldImprove(unbound.utilities())
                && !clock.isOver()
                && (free.isFinished() ? !repairedOptimum : round >= ROUNDS_BEFORE_POLISHING)) {
            repairedOptimum = free.isFinished();
            bound.polish(best, clock);
        }
        if (meetsOptimum()) {
            bound.incumbent().exhaust(unbound.method());
        } else if (!bound.isFinished() && (free.isFinished() || round >= ROUNDS_BEFORE_OWN_PROOF)) {
            bound.advance(clock);
        }
        round++;
    }

    private boolean meetsOptimum() {
        return free.incumbent().isSettled()
                && !bound.incumbent().wouldImprove(free.incumbent().utilities());
    }

    @Override
    public double gap() {
        return bound.gap();
    }

    @Override
    public String describe() {
        return bound.describe();
    }
}
