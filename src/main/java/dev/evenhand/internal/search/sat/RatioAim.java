package dev.evenhand.internal.search.sat;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import dev.evenhand.internal.fairness.Objective;
import dev.evenhand.internal.search.Incumbent;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/** The highest least ratio of value to weight. A rounded ratio guides the solver; exact floors decide. */
final class RatioAim implements Aim {
    private static final int STEP_BITS = 12;

    private final AllocationModel base;
    private final Incumbent incumbent;
    private final Objective.Maximin objective;

    RatioAim(AllocationModel base, Incumbent incumbent, Objective.Maximin objective) {
        this.base = base;
        this.incumbent = incumbent;
        this.objective = objective;
        long[] weights = objective.weights();
        int headroom = Long.numberOfLeadingZeros(Arrays.stream(weights).max().orElse(0)) + STEP_BITS - 4;
        IntVar steps = base.model.newIntVar(0, 1L << Math.min(headroom, STEP_BITS + 8), "ratio4096ths");
        for (int agent = 0; agent < weights.length; agent++) {
            boolean small = base.problem.total(agent) < 1L << 36;
            base.model.addGreaterOrEqual(
                    LinearExpr.term(base.utilities[agent], small ? 1 << STEP_BITS : 1),
                    LinearExpr.term(steps, small ? weights[agent] : weights[agent] >> STEP_BITS));
        }
        base.model.maximize(steps);
    }

    @Override
    public boolean prepare() {
        long[] weights = objective.weights();
        int worst = objective.worst(incumbent.utilities());
        for (int agent = 0; agent < weights.length && incumbent.exists(); agent++) {
            if (weights[agent] > 0) {
                BigInteger matching = BigInteger.valueOf(incumbent.utilities()[worst])
                        .multiply(BigInteger.valueOf(weights[agent]))
                        .divide(BigInteger.valueOf(weights[worst]));
                base.model.addGreaterThan(base.utilities[agent], matching.longValueExact());
            }
        }
        return true;
    }

    @Override
    public Optional<String> prepareForExport() {
        prepare();
        return Optional.of("The ratio is rounded down to 4096ths.");
    }
}
