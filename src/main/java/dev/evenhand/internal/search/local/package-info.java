/** Heuristics that find and improve allocations, and prove nothing. */
@NullMarked
package dev.evenhand.internal.search.local;

import org.jspecify.annotations.NullMarked;
