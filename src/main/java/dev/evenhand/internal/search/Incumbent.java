package dev.evenhand.internal.search;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Judgement;
import dev.evenhand.internal.fairness.Merit;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.time.Clock;
import dev.evenhand.model.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The best allocation that is known to meet the demands. Whatever a search offers goes through the checker. If the
 * checker can neither accept nor refute a better one, no search that passes over it has proved anything.
 */
public final class Incumbent {
    /** What became of an offer. */
    public enum Reception {
        KEPT,
        /** It is no better, or is proved to fail the demands. */
        REFUSED,
        /** It would be better, and whether it meets the demands is not known. */
        DOUBTFUL
    }

    private final Problem problem;
    private final Objective objective;
    private final Demands demands;
    private final Clock clock;
    private @Nullable Allocation best;
    private @Nullable Judgement judgement;
    private long[] utilities;
    private Merit merit;
    private String finder = "";
    private @Nullable String prover;
    private @Nullable Merit ceiling;

    /** The values of the best doubtful offer. */
    private long @Nullable [] doubt;

    /** Offers are checked until the clock's overtime ends. */
    public Incumbent(Problem problem, Objective objective, Demands demands, Clock clock) {
        this.problem = problem;
        this.objective = objective;
        this.demands = demands;
        this.clock = clock;
        utilities = new long[problem.agentCount()];
        merit = objective.merit(utilities);
    }

    public Problem problem() {
        return problem;
    }

    public Objective objective() {
        return objective;
    }

    public Demands demands() {
        return demands;
    }

    /** The call's clock, for what outlives a round. */
    public Clock clock() {
        return clock;
    }

    /** An incumbent of the same question that knows nothing yet, for another thread. */
    public Incumbent blank() {
        return new Incumbent(problem, objective, demands, clock);
    }

    public Optional<Allocation> best() {
        return Optional.ofNullable(best);
    }

    /** The best allocation as it stands, with its judgement if the demands called for one. */
    public record Best(Allocation allocation, Optional<Judgement> judgement, String method) {}

    public Optional<Best> snapshot() {
        return best().map(allocation -> new Best(allocation, Optional.ofNullable(judgement), method()));
    }

    public boolean exists() {
        return best != null;
    }

    /** The best allocation's values, or zeros. */
    public long[] utilities() {
        return utilities;
    }

    /** Whether an allocation with these values would be kept. */
    public boolean wouldImprove(long[] values) {
        return best == null || objective.compare(values, utilities) > 0;
    }

    public Reception offer(Allocation allocation, String method) {
        return consider(allocation, method, () -> allocation.isFeasible(problem, clock));
    }

    /** Offers an allocation that the checker has already found feasible. */
    public Reception offerFeasible(Allocation allocation, String method) {
        return consider(allocation, method, () -> Verdict.YES);
    }

    private Reception consider(Allocation allocation, String method, Supplier<Verdict> feasibility) {
        long[] values = allocation.utilities(problem);
        if (!demands.floorsAreMet(values) || !wouldImprove(values)) {
            return Reception.REFUSED;
        }
        Verdict verdict = feasibility.get();
        Judgement judged = verdict == Verdict.YES && demands.notion() != null
                ? Judgement.ofFeasible(problem, allocation, clock.withOvertime())
                : null;
        return switch (judged == null ? verdict : demands.areMetBy(judged)) {
            case NO -> Reception.REFUSED;
            case UNKNOWN -> {
                doubt = doubt == null || objective.compare(values, doubt) > 0 ? values : doubt;
                yield Reception.DOUBTFUL;
            }
            case YES -> {
                keep(allocation, judged, values, method);
                yield Reception.KEPT;
            }
        };
    }

    /** Starts from an allocation that is known to meet the demands. */
    public void assume(Best known) {
        keep(known.allocation, known.judgement.orElse(null), known.allocation.utilities(problem), known.method);
    }

    /** Learns what another incumbent of the same question knows. */
    public void adopt(Incumbent other) {
        if (other.best != null && wouldImprove(other.utilities)) {
            keep(other.best, other.judgement, other.utilities, other.finder);
        }
        other.ceiling().ifPresent(this::bound);
        if (other.isProved() && !isSettled()) {
            if (best != null && other.wouldImprove(utilities)) {
                throw new IllegalStateException(finder + " beat what " + other.prover + " had proved best.");
            }
            prover = other.prover;
        }
    }

    private void keep(Allocation allocation, @Nullable Judgement judged, long[] values, String method) {
        if (isProved()) {
            throw new IllegalStateException(method + " beat what " + prover + " had proved best.");
        }
        best = allocation;
        judgement = judged;
        utilities = values;
        finder = method;
        merit = objective.merit(values);
    }

    /** Records that a search has ruled out, or offered, everything that is better. */
    public void exhaust(String method) {
        prover = method;
    }

    private boolean isProved() {
        return prover != null && (doubt == null || !wouldImprove(doubt));
    }

    /** Whether it is proved that nothing is better, or that nothing meets the demands if there is no best. */
    public boolean isSettled() {
        return isProved() || (best != null && objective.isEnough(utilities));
    }

    /** Whether more searching is of no use. It may be that this is for a doubt, and nothing is settled. */
    public boolean isExhausted() {
        return prover != null || isSettled();
    }

    public String method() {
        return prover != null && isProved() ? prover : finder;
    }

    /** The best allocation's. */
    public Merit merit() {
        return merit;
    }

    /** No allocation that meets the demands has more merit. Empty if there is no best, or nothing is known. */
    public Optional<Merit> ceiling() {
        if (best == null || (ceiling == null && !isExhausted())) {
            return Optional.empty();
        }
        // Searches bound only what they have not offered.
        Merit offered = doubt == null || objective.isEnough(utilities) ? merit() : merit().max(objective.merit(doubt));
        return Optional.of(ceiling == null || isExhausted() ? offered : offered.max(ceiling));
    }

    /** The relative distance from the best to the ceiling, from 0 to 1. */
    public double gap() {
        return ceiling().map(merit::shortOf).orElse(1.0);
    }

    /** Whether a search that may stop at this gap can do so. With 0 only a proof ends it. */
    public boolean isWithin(double gap) {
        return gap > 0 && gap() <= gap;
    }

    /** Records that whatever has more merit than both this and the best has been ruled out or offered. */
    public void bound(Merit merit) {
        ceiling = ceiling == null ? merit : ceiling.min(merit);
    }

    /** For each agent, the first with whom they could trade bundles and leave all that matters as it was. */
    public int[] firstTwins() {
        int[] alike = problem.firstAlike();
        Map<List<Object>, Integer> first = new HashMap<>();
        int[] twins = new int[alike.length];
        for (int agent = 0; agent < twins.length; agent++) {

            int self = agent;
            twins[agent] = first.computeIfAbsent(
                    List.of(
                            alike[agent],
                            demands.floors()[agent],
                            problem.entitlements().of(agent),
                            objective.keyOf(agent)),
                    key -> self);
        }
        return twins;
    }
}
