/** Results in sentences and figures for people. */
@NullMarked
package dev.evenhand.internal.report.words;

import org.jspecify.annotations.NullMarked;
