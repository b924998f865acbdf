package dev.evenhand.internal.exact.sat;

import com.google.ortools.sat.LinearExpr;
import dev.evenhand.internal.check.Objective;
import dev.evenhand.internal.exact.goal.Incumbent;
import java.util.Arrays;
import java.util.List;

/** An objective in CP-SAT's terms. Between solves it tightens the model around the incumbent. */
interface Aim {
    /** Sets the objective and rows for the next solve. True if they admit only allocations that beat the incumbent. */
    boolean prepare();

    /** Told the solver's optimum for the model as prepared. True if the incumbent is thereby proved best. */
    default boolean conclude(List<Long> solution) {
        return false;
    }

    /** Whether the next solve should come back with its first solution. */
    default boolean wantsFirstSolution() {
        return false;
    }

    /** Told the values of each solution, lawful or not. */
    default void learn(long[] utilities) {}

    /** Told the solver's bound on the objective as prepared. */
    default void bound(double bound) {}

    static Aim of(AllocationModel base, Incumbent incumbent) {
        Objective objective = incumbent.objective();
        if (objective instanceof Objective.Nash) {
            return new NashAim(base, incumbent);
        }
        if (objective instanceof Objective.Leximin) {
            return new LeximinAim(base, incumbent, base.utilities.length);
        }
        if (objective instanceof Objective.Maximin maximin) {
            boolean even =
                    Arrays.stream(maximin.weights()).allMatch(weight -> weight > 0 && weight == maximin.weights()[0]);
            return even ? new LeximinAim(base, incumbent, 1) : new RatioAim(base, incumbent, maximin);
        }
        if (objective instanceof Objective.Sum) {
            return new SumAim(base, incumbent);
        }
        if (objective instanceof Objective.Improvement improvement) {
            base.model.addGreaterThan(
                    LinearExpr.sum(base.utilities),
                    Arrays.stream(improvement.base()).sum());
        }
        return () -> true;
    }
}
