/** The search for the instance on which a rule does worst. Its figures only guide: the engine certifies what it finds. */
@NullMarked
package dev.evenhand.internal.hunt;

import org.jspecify.annotations.NullMarked;
