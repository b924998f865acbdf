/** Results for spreadsheets. */
@NullMarked
package dev.evenhand.internal.report.sheet;

import org.jspecify.annotations.NullMarked;
