package dev.evenhand.model;

import java.util.function.LongFunction;

/** Where to look for the instance on which a rule does worst. Immutable. */
public final class Hunt {
    /** What is to be made as bad as can be. Later releases may add measures. */
    public enum Measure {
        /** The least part of their maximin share that an agent gets; for chores, the greatest that one bears. */
        MMS,

        /** The Nash welfare, against the best possible. */
        NASH
    }

    private static final int USUAL_LARGEST = 1000;
    private static final int MOST_LARGEST = 1_000_000_000;

    private final LongFunction<Instance> starts;
    private final Measure measure;
    private final long tries;
    private final int largestValue;
    private final boolean keepsTotals;
    private final boolean keepsIdentical;

    private Hunt(
            LongFunction<Instance> starts,
            Measure measure,
            long tries,
            int largestValue,
            boolean keepsTotals,
            boolean keepsIdentical) {
        this.starts = starts;
        this.measure = measure;
        this.tries = tries;
        this.largestValue = largestValue;
        this.keepsTotals = keepsTotals;
        this.keepsIdentical = keepsIdentical;
    }

    /**
     * {@return a hunt that keeps the agents and limits of an instance, and changes its values}
     *
     * @param start a feasible instance. If its only limits are categories that split the goods, they are changed too
     */
    public static Hunt from(Instance start) {
        return from(seed -> start);
    }

    /**
     * {@return a hunt that begins again and again, each time from another instance}
     *
     * @param starts gives a feasible instance for a seed, and the same one for the same seed
     */
    public static Hunt from(LongFunction<Instance> starts) {
        return new Hunt(starts, Measure.MMS, Long.MAX_VALUE, USUAL_LARGEST, false, false);
    }

    /**
     * {@return a hunt by this measure}
     *
     * @param measure by default, the MMS ratio
     */
    public Hunt withMeasure(Measure measure) {
        return new Hunt(starts, measure, tries, largestValue, keepsTotals, keepsIdentical);
    }

    /**
     * {@return a hunt that ends after so many instances, if the time limit does not come first}
     *
     * @param tries 1 or more
     */
    public Hunt withTries(long tries) {
        if (tries < 1) {
            throw new InvalidInputException("The number of tries is " + tries + ". Give 1 or more.");
        }
        return new Hunt(starts, measure, tries, largestValue, keepsTotals, keepsIdentical);
    }

    /**
     * {@return a hunt among whole values from 0 to this}
     *
     * @param largestValue by default 1000
     */
    public Hunt withLargestValue(int largestValue) {
        if (largestValue < 1 || largestValue > MOST_LARGEST) {
            throw new InvalidInputException(
                    "The largest value is " + largestValue + ". Give 1 to " + MOST_LARGEST + ".");
        }
        return new Hunt(starts, measure, tries, largestValue, keepsTotals, keepsIdentical);
    }

    /** {@return a hunt in which each agent's values add up to the largest value, as points do} */
    public Hunt withPoints() {
        return new Hunt(starts, measure, tries, largestValue, true, keepsIdentical);
    }

    /** {@return a hunt in which all agents have the same values} */
    public Hunt withIdenticalValues() {
        return new Hunt(starts, measure, tries, largestValue, keepsTotals, true);
    }

    /** {@return the instance to begin from, for a seed} */
    public LongFunction<Instance> starts() {
        return starts;
    }

    /** {@return what is made as bad as can be} */
    public Measure measure() {
        return measure;
    }

    /** {@return the most instances to try} */
    public long tries() {
        return tries;
    }

    /** {@return the largest value} */
    public int largestValue() {
        return largestValue;
    }

    /** {@return whether each agent's values add up to the largest value} */
    public boolean hasPoints() {
        return keepsTotals;
    }

    /** {@return whether all agents have the same values} */
    public boolean hasIdenticalValues() {
        return keepsIdentical;
    }
}
