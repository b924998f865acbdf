/** An answer with its evidence, immutable. */
@NullMarked
package dev.evenhand.internal.result;

import org.jspecify.annotations.NullMarked;
