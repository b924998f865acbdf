/** Chooses the writer for a result. */
@NullMarked
package dev.evenhand.internal.report;

import org.jspecify.annotations.NullMarked;
