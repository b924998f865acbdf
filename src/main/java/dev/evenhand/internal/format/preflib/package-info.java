/** PrefLib's rankings and bids. */
@NullMarked
package dev.evenhand.internal.format.preflib;

import org.jspecify.annotations.NullMarked;
