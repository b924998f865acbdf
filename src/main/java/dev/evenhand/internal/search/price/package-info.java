/**
 * Branch and price, for every objective. Put a price on each good, and a fine on staying below each level. Then no
 * allocation scores more than the price of all there is, plus each agent's best score less what they would pay.
 */
@NullMarked
package dev.evenhand.internal.search.price;

import org.jspecify.annotations.NullMarked;
