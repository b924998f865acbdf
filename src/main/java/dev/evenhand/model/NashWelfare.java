package dev.evenhand.model;

import java.math.BigDecimal;

/**
 * Nash welfare, compared first by {@code positive} and then by {@code product}.
 *
 * @param positive how many agents have a positive value
 * @param product the product of those values
 */
public record NashWelfare(long positive, BigDecimal product) {}
