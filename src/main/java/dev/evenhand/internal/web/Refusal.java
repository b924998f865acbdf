package dev.evenhand.internal.web;

import org.jspecify.annotations.Nullable;

/** A request that is answered with an HTTP error other than 400. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    /** For 405, the methods that the route takes. */
    final @Nullable String allowed;

    Refusal(int status, String detail) {
        this(status, detail, null);
    }

    Refusal(int status, String detail, @Nullable String allowed) {
        super(detail);
        this.status = status;
        this.allowed = allowed;
    }
}
