/** Judges answers in exact arithmetic. It uses no code that searches for them. */
@NullMarked
package dev.evenhand.internal.check;

import org.jspecify.annotations.NullMarked;
