/** The objectives and limits that a minimum-cost flow settles in polynomial time. */
@NullMarked
package dev.evenhand.internal.search.flow;

import org.jspecify.annotations.NullMarked;
