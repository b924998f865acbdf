package dev.evenhand.internal.search.price;

import dev.evenhand.internal.fairness.Fraction;
import dev.evenhand.internal.fairness.Ranking;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps a ratio from creeping up one value at a time: it doubles the stride until one falls short, and then halves. */
final class Leaps {
    /** After so many gains in a row for the same place, it is worth aiming higher than the next value. */
    private static final int GAINS_BEFORE_LEAPING = 2;

    private int place = -1;
    private int gains;
    private Fraction first = Fraction.of(0);
    private Fraction last = first;
    private @Nullable Fraction tooHigh;

    /** A ratio for the stage's agents to pass, if it is time for one. */
    Optional<Fraction> next(Ranking.Stage stage) {
        Fraction ratio = stage.ratio();
        if (stage.below() != place) {
            place = stage.below();
            gains = 0;
            first = ratio;
            tooHigh = null;
        } else if (!ratio.equals(last)) {
            gains++;
        }
        last = ratio;
        return gains < GAINS_BEFORE_LEAPING
                ? Optional.empty()
                : Optional.of(stage.ranking()
                                .attainableUpTo(
                                        tooHigh == null ? ratio.plus(ratio.minus(first)) : ratio.halfwayTo(tooHigh)))
                        .filter(aim -> aim.compareTo(ratio) > 0);
    }

    void fellShort(Fraction aim) {
        tooHigh = aim;
    }
}
