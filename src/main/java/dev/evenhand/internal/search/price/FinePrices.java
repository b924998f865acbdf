package dev.evenhand.internal.search.price;

import java.math.BigInteger;
import java.util.List;

/**
 * Prices that rule out a branch, with {@code extraBits} more bits than a {@link Quote}'s.
 *
 * @param margin by how much their bound is below the goal, at least
 */
record FinePrices(List<BigInteger> prices, BigInteger margin, int extraBits) {}
