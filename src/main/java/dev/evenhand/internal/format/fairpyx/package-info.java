/** The arguments of fairpyx's Instance, as JSON. */
@NullMarked
package dev.evenhand.internal.format.fairpyx;

import org.jspecify.annotations.NullMarked;
