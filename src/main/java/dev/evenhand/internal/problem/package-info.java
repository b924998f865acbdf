/** An instance in the form that the engine works on: indices, and values scaled to whole numbers. */
@NullMarked
package dev.evenhand.internal.problem;

import org.jspecify.annotations.NullMarked;
