package dev.evenhand.internal.hunt;

import dev.evenhand.internal.engine.Engine;
import dev.evenhand.internal.problem.Allocation;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.limit.Limits;
import dev.evenhand.model.Options;
import dev.evenhand.model.Rule;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Measures allocations fast, for one thread. It keeps what one instance has in common with the last. */
final class Gauge {
    /** The score where no share is positive, or the time did not settle one. */
    static final double NO_RATIO = Double.POSITIVE_INFINITY;

    /** One more agent with something counts for more than any logarithm. */
    private static final double HAS_SOMETHING = 1e4;

    private static final int MOST_ROWS_KEPT = 256;

    private final Options options;

    /** For one unit of entitlement. */
    private final IdentityHashMap<long[], Double> sharesByRow = new IdentityHashMap<>();

    private @Nullable Subsets subsets;
    private @Nullable Limits limits;

    Gauge(Options options) {
        this.options = options;
    }

    @SuppressWarnings("ReferenceEquality") // Instances that differ only in their values share one object.
    Optional<Subsets> subsets(Problem problem) {
        if (limits != problem.limits()) {
            limits = problem.limits();
            sharesByRow.clear();
            subsets = Subsets.suit(problem) ? new Subsets(problem) : null;
        }
        return Optional.ofNullable(subsets);
    }

    /** Where a search leaves a share open, this is the end that makes the rule look better. */
    double[] shares(Problem problem) {
        Optional<Subsets> quick = subsets(problem);
        if (sharesByRow.size() > MOST_ROWS_KEPT) {
            sharesByRow.clear();
        }
        if (quick.isEmpty()) {
            return Engine.shares(problem, options).shares().stream()
                    .mapToDouble(share -> share.lower().approximately())
                    .toArray();
        }
        double[] shares = new double[problem.agentCount()];
        for (int agent = 0; agent < shares.length; agent++) {
            int own = agent;
            shares[agent] = problem.entitlements().of(agent)
                    * sharesByRow.computeIfAbsent(
                            problem.row(agent),
                            row -> quick.get().share(problem, own)
                                    / problem.entitlements().of(own));
        }
        return shares;
    }

    /** The MMS ratio, or for chores its negative. So lower is always worse. */
    double mms(Problem problem, Allocation allocation) {
        double[] shares = shares(problem);
        double least = NO_RATIO;
        for (int agent = 0; agent < shares.length; agent++) {
            if (shares[agent] != 0) {
                least = Math.min(
                        least, (double) problem.value(agent, allocation.bundle(agent)) / Math.abs(shares[agent]));
            }
        }
        return least;
    }

    double nash(Problem problem, Allocation allocation) {
        Allocation optimum = bestNash(problem)
                .orElseGet(() -> Objects.requireNonNullElse(
                        Engine.solve(problem, options.withRule(Rule.NASH)).allocation(), allocation));
        long positive = 0;
        long lacking = 0;
        double logarithm = 0;
        for (int agent = 0; agent < problem.agentCount(); agent++) {
            long own = problem.value(agent, allocation.bundle(agent));
            long best = problem.value(agent, optimum.bundle(agent));
            long weight = problem.entitlements().of(agent);
            positive += weight * Long.signum(best);
            lacking += weight * (Long.signum(best) - Long.signum(own));
            logarithm += weight * (Math.log((double) Math.max(1, own)) - Math.log((double) Math.max(1, best)));
        }
        return positive == 0 ? NO_RATIO : lacking > 0 ? 0 : Math.exp(logarithm / (double) positive);
    }

    Optional<Allocation> bestNash(Problem problem) {
        return subsets(problem)
                .map(quick -> quick.optimum(
                        problem,
                        (agent, value) ->
                                value > 0 ? problem.entitlements().of(agent) * (HAS_SOMETHING + Math.log(value)) : 0,
                        true));
    }
}
