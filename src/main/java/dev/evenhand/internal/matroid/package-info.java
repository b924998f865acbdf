/** The kinds of matroid, over goods that are indices. */
@NullMarked
package dev.evenhand.internal.matroid;

import org.jspecify.annotations.NullMarked;
