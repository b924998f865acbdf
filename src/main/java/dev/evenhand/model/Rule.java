package dev.evenhand.model;

import java.util.Locale;

/** A way to choose an allocation. Later releases may add rules. */
public enum Rule {
    /** The highest Nash welfare among EF1 allocations, as far as the time allows. */
    AUTO,
    /** Any EF1 allocation, by the fastest method that is valid for the instance. */
    EF1,
    /** At least a third of every maximin share, in polynomial time. Needs disjoint categories. */
    MMS_THIRD,
    /** At least n/(2n-1) of every maximin share, in polynomial time. Needs disjoint categories. */
    MMS_HALF,
    /** The highest ratio of value to maximin share that all agents can have at once. */
    MMS,
    /** Maximum Nash welfare: the most agents with a positive value, then the highest product of those values. */
    NASH,
    /** The best worst value, then the best second worst, and so on. */
    LEXIMIN,
    /** The highest sum of values. */
    UTILITARIAN,
    /** At most twice every maximin share, in polynomial time. Needs chores under disjoint categories. */
    MMS_DOUBLE;

    /** {@return the name on the command line and in results, such as {@code mms-third}} */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
