package dev.evenhand.model;

import java.math.BigDecimal;
import java.util.Map;

/**
 * How large a bundle is in all. An agent who is not named has no such limit.
 *
 * @param name the budget's name
 * @param sizes by good, its size, where that is above 0
 * @param min by agent, the least total size of the bundle
 * @param max by agent, the most
 */
public record BudgetLimit(
        String name, Map<String, BigDecimal> sizes, Map<String, BigDecimal> min, Map<String, BigDecimal> max) {}
