package dev.evenhand.model;

import java.time.Duration;

/**
 * Where a running call stands.
 *
 * @param elapsed the time since the call began
 * @param settled how many of its searches are finished
 * @param searches how many searches it has
 * @param gap the widest relative gap between an open search's bounds, from 0 to 1
 * @param text the same for people, such as "share of North 110 to 112"
 */
public record Progress(Duration elapsed, int settled, int searches, double gap, String text) {}
