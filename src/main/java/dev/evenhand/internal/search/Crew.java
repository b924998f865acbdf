package dev.evenhand.internal.search;

import dev.evenhand.internal.time.Clock;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The threads of one call that are idle, and may help a search with its round. */
public final class Crew {
    private static final long STACK_BYTES = 64L << 20;

    private final Semaphore idle;

    public Crew(int threads) {
        idle = new Semaphore(threads);
    }

    /** Starts a thread that has a stack deep enough for searches, and counts as busy until it ends. */
    Optional<Thread> tryStart(Runnable work) {
        if (!idle.tryAcquire()) {
            return Optional.empty();
        }
        Runnable counted = () -> {
            try {
                work.run();
            } finally {
                idle.release();
            }
        };
        Thread thread = new Thread(null, counted, "evenhand-search", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        return Optional.of(thread);
    }

    /**
     * Does both, side by side if a thread is idle, and otherwise in order. They share nothing, so the outcome is the
     * same either way.
     *
     * @param first tells whether the second is still needed; if not, that one's clock ends
     */
    public void both(BooleanSupplier first, Consumer<Clock> second, Clock clock) {
        AtomicBoolean isNeedless = new AtomicBoolean();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Clock own = clock.part(1).until(isNeedless::get);
        Optional<Thread> helper = tryStart(() -> {
            try {
                second.accept(own);
            } catch (RuntimeException | Error e) {
                failure.set(e);
            }
        });
        boolean isNeeded = false;
        try {
            isNeeded = first.getAsBoolean();
        } finally {
            isNeedless.set(!isNeeded);
            helper.ifPresent(Crew::await);
        }
        rethrow(failure.get());
        if (helper.isEmpty() && isNeeded) {
            second.accept(own);
        }
    }

    /** Nobody interrupts a search's thread: its clocks end instead. */
    private static void await(Thread helper) {
        try {
            helper.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("A search was interrupted.", e);
        }
    }

    public static void rethrow(@Nullable Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw (RuntimeException) thrown;
        }
    }
}
