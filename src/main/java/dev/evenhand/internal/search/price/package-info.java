/** Branch and price: bounds from prices on goods. */
@NullMarked
package dev.evenhand.internal.search.price;

import org.jspecify.annotations.NullMarked;
