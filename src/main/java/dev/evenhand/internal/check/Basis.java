package dev.evenhand.internal.check;

import dev.evenhand.model.Verdict;

/** How a claim stands, from the worst. */
enum Basis {
    REFUTED,
    TRUSTED,
    PROVED;

    static Basis of(boolean holds) {
        return holds ? PROVED : REFUTED;
    }

    /** What the checker could not settle in time is taken on trust. */
    static Basis of(Verdict verdict) {
        return switch (verdict) {
            case YES -> PROVED;
            case NO -> REFUTED;
            case UNKNOWN -> TRUSTED;
        };
    }

    /** A claim that rests on two others stands as the worse of them does. */
    Basis and(Basis other) {
        return compareTo(other) <= 0 ? this : other;
    }
}
