package dev.evenhand.internal.search.sat;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import dev.evenhand.internal.fairness.Goal;
import dev.evenhand.internal.fairness.Ranking;
import dev.evenhand.internal.search.Incumbent;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The highest least ratio of value to weight. A rounded ratio guides the solver; exact floors decide. */
final class RatioAim implements Aim {
    private static final int STEP_BITS = 12;

    private final AllocationModel base;
    private final Incumbent incumbent;
    private final Ranking ranking;

    RatioAim(AllocationModel base, Incumbent incumbent, Ranking ranking) {
        this.base = base;
        this.incumbent = incumbent;
        this.ranking = ranking;
        long[] weights = IntStream.range(0, base.utilities.length)
                .mapToLong(agent -> ranking.divisor(agent).ceiling())
                .toArray();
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
        if (incumbent.exists()) {
            long[] floors = ranking.above(incumbent.merit().figure());
            for (int agent = 0; agent < floors.length; agent++) {
                if (floors[agent] != Goal.NO_FLOOR) {
                    base.model.addGreaterOrEqual(base.utilities[agent], floors[agent]);
                }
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
