package dev.evenhand.internal.fairness;

/** How an agent sees another's bundle. */
public record Rivalry(int agent, int other, Worth worth) {}
