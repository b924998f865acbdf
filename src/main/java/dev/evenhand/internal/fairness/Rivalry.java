package dev.evenhand.internal.fairness;

/**
 * How an agent sees another's bundle.
 *
 * @param worth of that bundle, whole and with a good removed; for chores, the latter are of the agent's own bundle
 * @param needs in the same three ways, the least value with which the agent has no envy
 */
public record Rivalry(int agent, int other, Worth worth, Worth needs) {}
