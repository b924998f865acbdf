/** Evenhand's own JSON for instances. */
@NullMarked
package dev.evenhand.internal.format.json;

import org.jspecify.annotations.NullMarked;
