package dev.evenhand.internal.search.price;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A bundle for one agent.
 *
 * @param goods sorted
 * @param utility what it counts for: its value, or the agent's cap if that is lower
 */
record Offer(int agent, int[] goods, long utility) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Offer offer
                && agent == offer.agent
                && utility == offer.utility
                && Arrays.equals(goods, offer.goods);
    }

    @Override
    public int hashCode() {
        return 1_000_003 * Arrays.hashCode(goods) + agent;
    }
}
