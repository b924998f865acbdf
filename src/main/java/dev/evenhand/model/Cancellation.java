package dev.evenhand.model;

/** Ends running calls early, from any thread. They return their best answer so far, with true intervals. */
public final class Cancellation {
    private volatile boolean cancelled;

    /** Makes a switch that is not yet thrown. */
    public Cancellation() {}

    /** Asks every call that was given this object to stop. */
    public void cancel() {
        cancelled = true;
    }

    /** {@return whether {@link #cancel} was called} */
    public boolean isCancelled() {
        return cancelled;
    }
}
