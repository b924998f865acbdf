/** The CP-SAT models. */
@NullMarked
package dev.evenhand.internal.search.sat;

import org.jspecify.annotations.NullMarked;
