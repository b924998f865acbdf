/** What a search is after, and the best that it has found. */
@NullMarked
package dev.evenhand.internal.exact.goal;

import org.jspecify.annotations.NullMarked;
