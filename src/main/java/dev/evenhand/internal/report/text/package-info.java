/** Results for a terminal. */
@NullMarked
package dev.evenhand.internal.report.text;

import org.jspecify.annotations.NullMarked;
