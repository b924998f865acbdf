package dev.evenhand.internal.search.local;

/** An agent's part in a sum that local search raises, on a scale where a good is worth about one over the size of a bundle. */
@FunctionalInterface
interface Guide {
    double of(int agent, long utility);
}
