/** From the bytes of a CSV file or a workbook to cells. Nothing here knows what a cell means. */
@NullMarked
package dev.evenhand.internal.format.grid;

import org.jspecify.annotations.NullMarked;
