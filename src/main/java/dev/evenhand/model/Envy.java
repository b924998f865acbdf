package dev.evenhand.model;

import java.util.Optional;

/**
 * An agent who prefers another's bundle.
 *
 * @param agent who envies
 * @param envied whose bundle
 * @param worth what that bundle is worth to the agent; its ends are equal unless that was not settled
 * @param removed the good whose removal is tried, if any is; a chore is one of the agent's own
 * @param worthAfter the worth without that good; for chores, the cost of the agent's own bundle without it
 */
public record Envy(String agent, String envied, Interval worth, Optional<String> removed, Interval worthAfter) {}
