package dev.evenhand.internal.problem.limit;

import java.util.BitSet;

/** These agents together hold from {@code min} to {@code max} copies of these goods, or none at all if {@code orNone}. */
public record Quota(String name, BitSet agents, int[] goods, int min, int max, boolean orNone) {
    public static final int UNLIMITED = Integer.MAX_VALUE;

    public boolean covers(int agent) {
        return agents.get(agent);
    }

    public boolean allows(long count) {
        return (count >= min && count <= max) || (orNone && count == 0);
    }

    /** Whether it leaves a gap between none and its min. */
    public boolean hasGap() {
        return orNone && min > 1;
    }

    /** The least that it allows. */
    public int least() {
        return orNone ? 0 : min;
    }

    public Quota between(int otherMin, int otherMax, boolean mayBeNone) {
        return new Quota(name, agents, goods, otherMin, otherMax, mayBeNone);
    }

    /** How many copies a count is from one that it allows. */
    public int distance(int count) {
        return count > max ? count - max : count >= min ? 0 : orNone ? Math.min(count, min - count) : min - count;
    }
}
