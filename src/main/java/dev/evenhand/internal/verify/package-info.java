/** Checks a saved result again from its instance, with no solver. */
@NullMarked
package dev.evenhand.internal.verify;

import org.jspecify.annotations.NullMarked;
