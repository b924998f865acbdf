/** Answers questions: chooses the searches, shares out the time, and has every answer checked. */
@NullMarked
package dev.evenhand.internal.engine;

import org.jspecify.annotations.NullMarked;
