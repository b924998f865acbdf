/** The published polynomial methods. */
@NullMarked
package dev.evenhand.internal.algorithm;

import org.jspecify.annotations.NullMarked;
