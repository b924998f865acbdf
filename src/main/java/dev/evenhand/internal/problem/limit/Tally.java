package dev.evenhand.internal.problem.limit;

/** What one limit keeps count of while a bundle changes. The bundle always obeys the upper limits. */
public interface Tally {
    /** Whether one more copy stays within the upper limits. */
    boolean canAdd(int good);

    /** Whether a held good can go without falling below a lower limit. */
    boolean canDrop(int good);

    /** Whether a held good can make way for another, with no limit newly broken. */
    boolean canSwap(int out, int in);

    /** Moves to the front those of the first so many held goods that can make way for this one, and counts them. */
    default int keepSwappable(int[] held, int count, int in) {
        int kept = 0;
        for (int k = 0; k < count; k++) {
            if (canSwap(held[k], in)) {
                held[kept++] = held[k];
            }
        }
        return kept;
    }

    boolean meetsMins();

    /** The goods of a lower limit that is not met, or none if all are. */
    int[] lacking();

    void add(int good);

    void remove(int good);
}
