package dev.evenhand.internal.search.sat;

import com.carrotsearch.hppc.LongArrayList;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.IntVar;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Stops a solve that finds the same values again and again. CP-SAT may raise an auxiliary variable by one unit per
 * solution, millions of times, and its deterministic time does not count that. The next model asks for better values.
 */
final class CreepWatch extends CpSolverSolutionCallback {
    private static final int MOST_REPEATS = 16;

    private final IntVar[] utilities;
    private final Map<LongArrayList, Integer> seen = new HashMap<>();
    private volatile boolean stopped;

    CreepWatch(IntVar[] utilities) {
        this.utilities = utilities;
    }

    @Override
    public void onSolutionCallback() {
        try {
            long[] values = Arrays.stream(utilities).mapToLong(this::value).toArray();
            if (seen.merge(LongArrayList.from(values), 1, Integer::sum) > MOST_REPEATS) {
                stopped = true;
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            // An exception that leaves a callback aborts the JVM.
            stopped = true;
        }
        if (stopped) {
            stopSearch();
        }
    }

    boolean hasStopped() {
        return stopped;
    }
}
