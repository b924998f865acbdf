package dev.evenhand.internal.matroid;

import dev.evenhand.internal.time.Clock;
import java.util.Arrays;

/** A matroid on the goods. Goods that it does not mention are free, and copies of the others are parallel. */
public sealed interface GoodsMatroid
        permits GraphicMatroid, TransversalMatroid, LinearMatroid, CircuitMatroid, OracleMatroid {
    String kind();

    boolean mentions(int good);

    /**
     * The rank of distinct, mentioned goods. This is the checker's view: it is computed from scratch, by other code
     * than the {@link IndependentSet} that the searches use. Either may end in {@link OutOfTime}.
     */
    int rank(int[] goods, Clock clock);

    IndependentSet emptySet(Clock clock);

    /** The mentioned goods among these, once each. */
    default int[] mentioned(int[] goods) {
        return Arrays.stream(goods).filter(this::mentions).distinct().toArray();
    }

    /** Whether a bundle, which lists a good once per copy, is independent. */
    default boolean isIndependent(int[] bundle, Clock clock) {
        return rank(mentioned(bundle), clock)
                == Arrays.stream(bundle).filter(this::mentions).count();
    }
}
