package dev.evenhand.internal.problem.limit;

/** A total over a bundle that has bounds for each agent: a category's count, or a budget's size. */
public sealed interface Measure permits Category, Budget {
    /** The goods that add to it, in order. */
    int[] goods();

    /** What a copy of one of those adds. */
    long size(int good);

    long least(int agent);

    long most(int agent);
}
