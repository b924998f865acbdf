package dev.evenhand.internal.algorithm;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * When to stop. Searches change method after a count of steps, never after a time, so that their answers do not depend
 * on the machine's speed unless the deadline is hit. A step is about ten nanoseconds. One thread spends one budget.
 */
public final class Budget {
    private static final long STEPS_PER_LOOK_AT_CLOCK = 20_000;
    private static final Duration LONGEST = Duration.ofDays(10_000);

    private final long deadline;
    private final BooleanSupplier cancelled;
    private final @Nullable Budget parent;
    private final long steps;
    private long spent;
    private long nextLook;
    private boolean over;

    private Budget(long deadline, BooleanSupplier cancelled, @Nullable Budget parent, long steps) {
        this.deadline = deadline;
        this.cancelled = cancelled;
        this.parent = parent;
        this.steps = steps;
    }

    public static Budget of(Duration time, BooleanSupplier cancelled) {
        return new Budget(
                System.nanoTime() + (time.compareTo(LONGEST) < 0 ? time : LONGEST).toNanos(),
                cancelled,
                null,
                Long.MAX_VALUE);
    }

    /** A budget that ends after this part of the time that is left. It may go to another thread. */
    public Budget part(double fraction) {
        return new Budget(deadline - (long) (secondsLeft() * (1 - fraction) * 1e9), cancelled, null, Long.MAX_VALUE);
    }

    /** A budget that ends this long after this one does, for the work without which there would be no answer. */
    public Budget withGrace(Duration grace) {
        AtomicLong cancelledAt = new AtomicLong();
        BooleanSupplier late = () -> cancelled.getAsBoolean()
                && System.nanoTime() - cancelledAt.updateAndGet(at -> at == 0 ? System.nanoTime() : at)
                        > grace.toNanos();
        return new Budget(deadline + grace.toNanos(), late, null, Long.MAX_VALUE);
    }

    /** At most so many of this budget's steps. */
    public Budget limit(long most) {
        return new Budget(deadline, cancelled, this, Math.min(most, steps - spent));
    }

    /** Counts steps, and tells whether work may go on. */
    public boolean spend(long count) {
        spent += count;
        if (parent != null) {
            parent.spend(count);
        }
        if (spent >= nextLook) {
            nextLook = spent + STEPS_PER_LOOK_AT_CLOCK;
            over = isOver();
        }
        return !over && spent <= steps;
    }

    public boolean isLeft() {
        return spend(0);
    }

    public long stepsLeft() {
        return Math.max(0, steps - spent);
    }

    /** Whether the time is up or the user cancelled. */
    public boolean isOver() {
        return System.nanoTime() - deadline >= 0 || cancelled.getAsBoolean();
    }

    public double secondsLeft() {
        return Math.max(0, (deadline - System.nanoTime()) / 1e9);
    }
}
