/** Linear rows, as limits describe themselves to a solver. */
@NullMarked
package dev.evenhand.internal.problem.linear;

import org.jspecify.annotations.NullMarked;
