package dev.evenhand.internal.problem.matroid;

import dev.evenhand.internal.problem.linear.LinearModel;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.time.Clock;
import java.util.Arrays;
import java.util.Map;

/** A matroid on the goods. Goods that it does not mention are free, and copies of the others are parallel. */
public sealed interface GoodsMatroid
        permits GraphicMatroid, TransversalMatroid, LinearMatroid, CircuitMatroid, OracleMatroid {
    /** A test that follows a few pointers. */
    int CHEAP_TEST = 15;

    /** A test that eliminates, or calls the user's code. */
    int DEAR_TEST = 100;

    String kind();

    boolean mentions(int good);

    /**
     * The rank of distinct, mentioned goods. This is the checker's view: it is computed from scratch, by other code
     * than the {@link IndependentSet} that the searches use. Either may end in {@link OutOfTime}.
     */
    int rank(int[] goods, Clock clock);

    IndependentSet emptySet(Clock clock);

    /** What one test by an {@link IndependentSet} costs, in a clock's steps. */
    int stepsPerTest();

    /** Its fields in an instance's JSON, but for the type. Fingerprints depend on them staying as they are. */
    Map<String, Object> fields(Names goods);

    /** Whether {@link #addRows} is all that keeps a bundle independent. If not, solutions must be cut off as they come. */
    boolean hasCompactRows();

    void addRows(LinearModel model, int agent);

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
