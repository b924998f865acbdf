/** Judges saved results and counts. It imports no search, and no search imports it. */
@NullMarked
package dev.evenhand.internal.check;

import org.jspecify.annotations.NullMarked;
