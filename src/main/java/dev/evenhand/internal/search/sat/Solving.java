package dev.evenhand.internal.search.sat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import dev.evenhand.internal.search.ortools.NativeCall;
import dev.evenhand.internal.time.Clock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One call of CP-SAT: on one worker, so that it repeats. */
final class Solving {
    private static final double STEPS_PER_DETERMINISTIC_SECOND = 1.5e8;

    private Solving() {}

    /** The status is UNKNOWN, with no solution, if the solver did not come back in time. */
    static CpSolverResponse solve(
            CpModel model,
            @Nullable CreepWatch watch,
            long seed,
            long steps,
            Consumer<SatParameters.Builder> tuning,
            Clock clock) {
        CpSolver solver = new CpSolver();
        tuning.accept(solver.getParameters()
                .setNumWorkers(1)
                .setRandomSeed((int) (seed & Integer.MAX_VALUE))
                .setCatchSigintSignal(false)
                .setAbsoluteGapLimit(0)
                .setPresolveInclusionWorkLimit(0)
                // With large coefficients, what this derives from conditional rows has refuted feasible models.
                .setAutoDetectGreaterThanAtLeastOneOf(false)
                .setLinearizationLevel(2)
                .setMaxTimeInSeconds(Math.max(0.001, clock.secondsLeft()))
                .setMaxDeterministicTime(Math.max(0.01, steps / STEPS_PER_DETERMINISTIC_SECOND)));
        CpSolverResponse response = NativeCall.run(
                        () -> {
                            solver.solve(model, watch);
                            return solver.response();
                        },
                        solver::stopSearch,
                        clock)
                .orElseGet(CpSolverResponse::getDefaultInstance);
        if (response.getStatus() == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT refused a model: " + response.getSolutionInfo());
        }
        clock.spend(300_000 + (long) (response.getDeterministicTime() * STEPS_PER_DETERMINISTIC_SECOND));
        return response;
    }
}
