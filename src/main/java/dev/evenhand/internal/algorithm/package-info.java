/** The polynomial methods and the local search. They propose allocations, and the checker judges them. */
@NullMarked
package dev.evenhand.internal.algorithm;

import org.jspecify.annotations.NullMarked;
