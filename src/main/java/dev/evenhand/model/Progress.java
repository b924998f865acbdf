package dev.evenhand.model;

import java.time.Duration;

/**
 * Where a running call stands.
 *
 * @param elapsed the time since the call began
 * @param settled how many of its searches are finished
 * @param searches how many searches it has
 * @param gap the relative gap between a search's bounds, from 0 to 1, as the mean over all searches
 * @param text the widest gap in words, such as "share of North 110 to 112"
 */
public record Progress(Duration elapsed, int settled, int searches, double gap, String text) {}
