/** Searches that prove what they find: what they share, and the choice among them. */
@NullMarked
package dev.evenhand.internal.exact;

import org.jspecify.annotations.NullMarked;
