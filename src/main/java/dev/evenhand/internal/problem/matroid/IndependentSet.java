package dev.evenhand.internal.problem.matroid;

/** An independent set that changes one good at a time. Every good passed in is mentioned by the matroid. */
public interface IndependentSet {
    /** Whether the set stays independent with this good, which it does not hold. */
    boolean canAdd(int good);

    /** For a good that cannot be added, the members of which any one can make way for it. */
    int[] circuit(int good);

    void add(int good);

    void remove(int good);
}
