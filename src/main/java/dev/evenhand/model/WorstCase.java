package dev.evenhand.model;

import java.util.Optional;

/** The worst instance that a hunt found. Immutable, and not for implementing. */
public interface WorstCase {
    /** {@return the instance, shrunk to few goods and small numbers} */
    Instance instance();

    /** {@return the certified result on it; empty if the rule gave no allocation} */
    Optional<Result> result();

    /** {@return what ended the hunt at once: a broken limit or promise, or why there was no allocation} */
    Optional<String> failure();

    /** {@return how many instances were tried; a hunt with this seed and so many tries finds the same} */
    long tried();
}
