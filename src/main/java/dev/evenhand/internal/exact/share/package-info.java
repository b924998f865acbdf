/** Exact maximin shares, and the even splits that identical values call for. */
@NullMarked
package dev.evenhand.internal.exact.share;

import org.jspecify.annotations.NullMarked;
