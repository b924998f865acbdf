/** A valid instance, as indices and whole numbers. */
@NullMarked
package dev.evenhand.internal.problem;

import org.jspecify.annotations.NullMarked;
