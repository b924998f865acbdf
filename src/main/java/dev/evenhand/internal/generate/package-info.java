/** Random instances that a seed reproduces on every Java version. */
@NullMarked
package dev.evenhand.internal.generate;

import org.jspecify.annotations.NullMarked;
