package dev.evenhand.internal.search.ortools;

import dev.evenhand.internal.time.Clock;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Native code reads no clock of ours. So it runs on a thread of its own, which can be left behind. */
public final class NativeCall {
    private static final long MILLIS_PER_LOOK = 20;

    /** How long it may take to stop once it is told to. */
    private static final long PATIENCE_MILLIS = 300;

    private NativeCall() {}

    /** Empty if it did not come back in time. */
    public static <T> Optional<T> run(Callable<T> work, Runnable stop, Clock clock) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "evenhand-or-tools");
        thread.setDaemon(true);
        thread.start();
        for (long late = 0; late < PATIENCE_MILLIS; ) {
            try {
                return Optional.of(task.get(MILLIS_PER_LOOK, TimeUnit.MILLISECONDS));
            } catch (TimeoutException e) {
                if (clock.isOver()) {
                    // A stop that comes before the work has begun is lost, so it is repeated.
                    stop.run();
                    late += MILLIS_PER_LOOK;
                }
            } catch (InterruptedException e) {
                stop.run();
                Thread.currentThread().interrupt();
                break;
            } catch (ExecutionException e) {
                if (e.getCause() instanceof OutOfMemoryError error) {
                    throw error;
                }
                throw new IllegalStateException(
                        e.getCause() instanceof IllegalStateException cause ? cause.getMessage() : "OR-Tools failed.",
                        e);
            }
        }
        return Optional.empty();
    }
}
