/** One maximin share. */
@NullMarked
package dev.evenhand.internal.search.share;

import org.jspecify.annotations.NullMarked;
