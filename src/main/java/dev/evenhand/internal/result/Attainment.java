package dev.evenhand.internal.result;

import dev.evenhand.model.Interval;
import java.util.Optional;

/**
 * How an allocation stands by its rule's objective.
 *
 * @param name what is measured, for people
 * @param interval empty if there is nothing to measure, as when no share is positive
 */
public record Attainment(String name, Optional<Interval> interval) {}
