/** Writes outcomes for programs and for people. */
@NullMarked
package dev.evenhand.internal.report;

import org.jspecify.annotations.NullMarked;
