/** Loading OR-Tools, and calling it within a time limit. */
@NullMarked
package dev.evenhand.internal.search.ortools;

import org.jspecify.annotations.NullMarked;
