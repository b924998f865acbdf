package dev.evenhand.internal.time;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * When to stop. Searches change method after a count of steps, never after a time, so that their answers do not depend
 * on the machine's speed unless the deadline is hit. A step is about ten nanoseconds. One thread spends one clock.
 *
 * <p>Searches stop at the time limit. After it come a grace, for the work without which there would be no answer, and
 * as long again, the overtime, for checking that answer.
 */
public final class Clock {
    /** Reading the time costs about three steps. A step may cost far more than it is said to, so look often. */
    private static final long STEPS_PER_LOOK = 512;

    private static final Duration LONGEST = Duration.ofDays(10_000);

    /** What all the clocks of one call share. */
    private record Call(long limit, long grace, BooleanSupplier cancelled, AtomicLong cancelledAt) {
        boolean wasCancelledAtLeast(long nanosAgo, long now) {
            return cancelled.getAsBoolean() && now - cancelledAt.updateAndGet(at -> at == 0 ? now : at) >= nanosAgo;
        }
    }

    private final Call call;
    private final long deadline;

    /** How long it goes on after the call is cancelled. */
    private final long lag;

    private final @Nullable Clock parent;
    private final long steps;
    private BooleanSupplier isNeedless;
    private long spent;
    private long nextLook;
    private boolean over;

    private Clock(Call call, long deadline, long lag, @Nullable Clock parent, long steps) {
        this.call = call;
        this.deadline = deadline;
        this.lag = lag;
        this.parent = parent;
        this.steps = steps;
        isNeedless = parent == null ? () -> false : parent.isNeedless;
    }

    public static Clock of(Duration time, Duration grace, BooleanSupplier cancelled) {
        long limit = System.nanoTime() + (time.compareTo(LONGEST) < 0 ? time : LONGEST).toNanos();
        return new Clock(new Call(limit, grace.toNanos(), cancelled, new AtomicLong()), limit, 0, null, Long.MAX_VALUE);
    }

    public static Clock unlimited() {
        return of(LONGEST, Duration.ZERO, () -> false);
    }

    /** A clock that ends after this part of the time that is left. It may go to another thread. */
    public Clock part(double fraction) {
        return new Clock(call, deadline - (long) (secondsLeft() * (1 - fraction) * 1e9), lag, null, Long.MAX_VALUE);
    }

    /** A clock that ends after this time, at the latest. */
    public Clock within(Duration time) {
        return part(Math.min(1, time.toNanos() / 1e9 / secondsLeft()));
    }

    /** A clock that ends with the call's grace. */
    public Clock withGrace() {
        return new Clock(call, call.limit + call.grace, call.grace, null, Long.MAX_VALUE);
    }

    /** A clock that ends with the call's overtime. */
    public Clock withOvertime() {
        return new Clock(call, call.limit + 2 * call.grace, 2 * call.grace, null, Long.MAX_VALUE);
    }

    /** A clock that also ends once another thread says so. */
    public Clock until(BooleanSupplier isNeedless) {
        Clock clock = limit(Long.MAX_VALUE);
        clock.isNeedless = isNeedless;
        return clock;
    }

    /** At most so many of this clock's steps. */
    public Clock limit(long most) {
        return new Clock(call, deadline, lag, this, Math.min(most, steps - spent));
    }

    /** Counts steps, and tells whether work may go on. */
    public boolean spend(long count) {
        for (Clock each = this; each != null; each = each.parent) {
            each.spent += count;
        }
        if (spent >= nextLook) {
            nextLook = spent + STEPS_PER_LOOK;
            over = isOver();
        }
        return !over && spent <= steps;
    }

    /** Whether work may go on. Once this is false it stays so, which lets a search ask afterwards if it was cut short. */
    public boolean isLeft() {
        return spend(0);
    }

    /** For work that cannot stop halfway: throws {@link OutOfTime} once the overtime is over. Any thread may call it. */
    public void abortIfLate() {
        if (isPast(call.limit + 2 * call.grace, 2 * call.grace)) {
            throw new OutOfTime();
        }
    }

    public long stepsLeft() {
        return Math.max(0, steps - spent);
    }

    /** Whether the time is up or the user cancelled. */
    public boolean isOver() {
        return over || isNeedless.getAsBoolean() || isPast(deadline, lag);
    }

    private boolean isPast(long moment, long afterCancelling) {
        long now = System.nanoTime();
        return call.wasCancelledAtLeast(afterCancelling, now) || now - moment >= 0;
    }

    public double secondsLeft() {
        return Math.max(0, (deadline - System.nanoTime()) / 1e9);
    }
}
