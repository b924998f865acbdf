package dev.evenhand.model;

import java.math.BigDecimal;

/**
 * Two numbers between which the true figure lies.
 *
 * @param lower the figure is at least this
 * @param upper the figure is at most this
 */
public record Interval(BigDecimal lower, BigDecimal upper) {}
