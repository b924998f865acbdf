package dev.evenhand.model;

import java.math.BigDecimal;

/**
 * Nash welfare, compared first by {@code positive} and then by {@code product}.
 *
 * @param positive how many agents have a positive value, each counted by their {@link Instance#entitlement}
 * @param product the product of those values, each to the power of that entitlement
 */
public record NashWelfare(long positive, BigDecimal product) {}
