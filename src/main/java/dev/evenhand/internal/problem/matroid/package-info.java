/** The kinds of matroid. */
@NullMarked
package dev.evenhand.internal.problem.matroid;

import org.jspecify.annotations.NullMarked;
