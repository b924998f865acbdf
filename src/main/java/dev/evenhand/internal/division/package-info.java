/** Bundles while they change, always within the upper limits. */
@NullMarked
package dev.evenhand.internal.division;

import org.jspecify.annotations.NullMarked;
