package dev.evenhand.internal.exact.goal;

import dev.evenhand.internal.check.Demands;
import dev.evenhand.internal.check.Objective;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The best allocation that is known to meet the demands. Whatever a search offers goes through the checker. */
public final class Incumbent {
    private final Problem problem;
    private final Objective objective;
    private final Demands demands;
    private @Nullable Allocation best;
    private long[] utilities;
    private String finder = "";
    private @Nullable String prover;
    private double logBound = Double.POSITIVE_INFINITY;

    public Incumbent(Problem problem, Objective objective, Demands demands) {
        this.problem = problem;
        this.objective = objective;
        this.demands = demands;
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

    public Optional<Allocation> best() {
        return Optional.ofNullable(best);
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

    /** Keeps the allocation if it is better and lawful, and tells whether it did. */
    public boolean offer(Allocation allocation, String method) {
        long[] values = allocation.utilities(problem);
        if (!wouldImprove(values) || !demands.areMet(problem, allocation)) {
            return false;
        }
        if (prover != null) {
            throw new IllegalStateException(method + " beat what " + prover + " had proved best.");
        }
        best = allocation;
        utilities = values;
        finder = method;
        return true;
    }

    /** Records that nothing is better, or that nothing meets the demands if there is no best. */
    public void prove(String method) {
        prover = method;
    }

    public boolean isSettled() {
        return prover != null || (best != null && objective.isEnough(utilities));
    }

    public String method() {
        return prover != null ? prover : finder;
    }

    /** For Nash welfare: no allocation with the most positive agents conceivable has a product above e to this. */
    public double logBound() {
        return logBound;
    }

    public void boundLog(double bound) {
        logBound = Math.min(logBound, bound);
    }

    /** Whether two agents could trade bundles and leave everything that matters as it was. */
    public boolean areTwins(int first, int second) {
        return demands.floors()[first] == demands.floors()[second]
                && problem.areAlike(first, second)
                && !(objective instanceof Objective.Maximin maximin
                        && maximin.weights()[first] != maximin.weights()[second]);
    }

    /** For each agent, the first who is their twin, which may be themselves. */
    public int[] firstTwins() {
        int[] first = new int[problem.agentCount()];
        Arrays.setAll(
                first,
                agent -> IntStream.rangeClosed(0, agent)
                        .filter(other -> areTwins(other, agent))
                        .findFirst()
                        .orElseThrow());
        return first;
    }
}
