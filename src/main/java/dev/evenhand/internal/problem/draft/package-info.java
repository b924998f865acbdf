/** An instance by names while it is read, and its validation. */
@NullMarked
package dev.evenhand.internal.problem.draft;

import org.jspecify.annotations.NullMarked;
