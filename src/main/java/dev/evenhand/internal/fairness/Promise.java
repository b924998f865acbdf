package dev.evenhand.internal.fairness;

import java.util.Optional;

/**
 * What holds of every allocation that a rule gives.
 *
 * @param mayFallBack whether the rule gives its best allocation without the notion, and says so, if it finds none with it
 */
public record Promise(Optional<Notion> notion, boolean mayFallBack, Optional<Fraction> partOfShare) {
    public static final Promise NOTHING = new Promise(Optional.empty(), false, Optional.empty());

    public static Promise of(Notion notion) {
        return new Promise(Optional.of(notion), false, Optional.empty());
    }

    public static Promise wherePossible(Notion notion) {
        return new Promise(Optional.of(notion), true, Optional.empty());
    }

    /** For goods, at least this part. For chores, at most. */
    public static Promise ofShare(long numerator, long denominator) {
        return new Promise(Optional.empty(), false, Optional.of(Fraction.of(numerator, denominator)));
    }
}
