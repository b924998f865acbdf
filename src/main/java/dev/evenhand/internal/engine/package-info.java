/** Shares out the time, and assembles an immutable result. */
@NullMarked
package dev.evenhand.internal.engine;

import org.jspecify.annotations.NullMarked;
