package dev.evenhand.internal.search.sat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import dev.evenhand.internal.time.Clock;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One call of CP-SAT: on one worker, so that it repeats, and on a thread of its own, so that it can be left behind. */
final class Solving {
    private static final double STEPS_PER_DETERMINISTIC_SECOND = 1.5e8;
    private static final long PATIENCE_MILLIS = 300;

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
                .setLinearizationLevel(2)
                .setMaxTimeInSeconds(Math.max(0.001, clock.secondsLeft()))
                .setMaxDeterministicTime(Math.max(0.01, steps / STEPS_PER_DETERMINISTIC_SECOND)));
        FutureTask<CpSolverResponse> task = new FutureTask<>(() -> {
            solver.solve(model, watch);
            return solver.response();
        });
        Thread thread = new Thread(task, "evenhand-cp-sat");
        thread.setDaemon(true);
        thread.start();
        CpSolverResponse response = await(task, solver, clock);
        if (response.getStatus() == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT refused a model: " + response.getSolutionInfo());
        }
        clock.spend(300_000 + (long) (response.getDeterministicTime() * STEPS_PER_DETERMINISTIC_SECOND));
        return response;
    }

    private static CpSolverResponse await(FutureTask<CpSolverResponse> task, CpSolver solver, Clock clock) {
        for (long late = 0; late < PATIENCE_MILLIS; ) {
            try {
                return task.get(20, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (clock.isOver()) {
                    // A stop that comes before the solve has begun is lost, so it is repeated.
                    solver.stopSearch();
                    late += 20;
                }
            } catch (InterruptedException e) {
                solver.stopSearch();
                Thread.currentThread().interrupt();
                break;
            } catch (ExecutionException e) {
                throw new IllegalStateException(
                        e.getCause() instanceof IllegalStateException cause ? cause.getMessage() : "CP-SAT failed.", e);
            }
        }
        return CpSolverResponse.getDefaultInstance();
    }
}
