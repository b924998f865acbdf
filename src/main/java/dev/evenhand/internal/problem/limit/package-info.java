/** The kinds of limit. Each has its check, its running count, its linear rows, its JSON and its words. */
@NullMarked
package dev.evenhand.internal.problem.limit;

import org.jspecify.annotations.NullMarked;
