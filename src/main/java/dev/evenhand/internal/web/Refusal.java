package dev.evenhand.internal.web;

/** A request that is answered with an HTTP error other than 400. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    Refusal(int status, String detail) {
        super(detail);
        this.status = status;
    }
}
