/** Reads instances, allocations and results, and writes instances. */
@NullMarked
package dev.evenhand.internal.io;

import org.jspecify.annotations.NullMarked;
