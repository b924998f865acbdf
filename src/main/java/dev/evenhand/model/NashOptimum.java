package dev.evenhand.model;

import java.util.List;
import java.util.Map;

/**
 * Bounds on the best Nash welfare.
 *
 * @param allocation the best allocation found
 * @param lower its welfare
 * @param upper no allocation has more
 */
public record NashOptimum(Map<String, List<String>> allocation, NashWelfare lower, NashWelfare upper) {}
