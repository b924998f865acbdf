/** Writes an instance as a workbook that reads back the same. */
@NullMarked
package dev.evenhand.internal.format.workbook;

import org.jspecify.annotations.NullMarked;
