/** The library's front door: start at {@link dev.evenhand.Evenhand}. */
@NullMarked
package dev.evenhand;

import org.jspecify.annotations.NullMarked;
