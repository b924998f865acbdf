package dev.evenhand.internal.search.price;

/**
 * Prices, and what they prove of a branch.
 *
 * @param surpluses for each agent, a bound on their score less what they pay
 * @param bound the price of all there is plus those surpluses, or {@link Score#IMPOSSIBLE}
 */
record Quote(long[] prices, long[] surpluses, long bound) {
    /** Says nothing yet. */
    static Quote guess(Market market, long[] prices) {
        return new Quote(prices, new long[market.agents], -Score.IMPOSSIBLE);
    }

    boolean isGuess() {
        return bound == -Score.IMPOSSIBLE;
    }

    Quote orLower(Quote other) {
        return other.bound <= bound ? other : this;
    }
}
