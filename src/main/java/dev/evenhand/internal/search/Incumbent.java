package dev.evenhand.internal.search;

import dev.evenhand.internal.fairness.Demands;
import dev.evenhand.internal.fairness.Judgement;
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
    private String finder = "";
    private @Nullable String prover;
    private double logBound = Double.POSITIVE_INFINITY;

    /** The values of the best doubtful offer. */
    private long @Nullable [] doubt;

    /** Offers are checked until the clock's overtime ends. */
    public Incumbent(Problem problem, Objective objective, Demands demands, Clock clock) {
        this.problem = problem;
        this.objective = objective;
        this.demands = demands;
        this.clock = clock;
        utilities = new long[problem.agentCount()];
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
                if (isProved()) {
                    throw new IllegalStateException(method + " beat what " + prover + " had proved best.");
                }
                best = allocation;
                judgement = judged;
                utilities = values;
                finder = method;
                yield Reception.KEPT;
            }
        };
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

    /** For Nash welfare: no allocation with the most positive agents conceivable has a product above e to this. */
    public double logBound() {
        return doubt != null && wouldImprove(doubt) ? Double.POSITIVE_INFINITY : logBound;
    }

    public void boundLog(double bound) {
        logBound = Math.min(logBound, bound);
    }

    /** For each agent, the first with whom they could trade bundles and leave all that matters as it was. */
    public int[] firstTwins() {
        int[] alike = problem.firstAlike();
        Map<List<Long>, Integer> first = new HashMap<>();
        int[] twins = new int[alike.length];
        for (int agent = 0; agent < twins.length; agent++) {

            int self = agent;
            twins[agent] = first.computeIfAbsent(
                    List.of((long) alike[agent], demands.floors()[agent], objective.keyOf(agent)), key -> self);
        }
        return twins;
    }
}
