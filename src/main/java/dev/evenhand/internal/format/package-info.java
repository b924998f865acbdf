/** Chooses the reader for a file, and adds the limits that are given beside it. */
@NullMarked
package dev.evenhand.internal.format;

import org.jspecify.annotations.NullMarked;
