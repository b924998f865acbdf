/** Reads instances, categories and allocations from CSV, TSV and xlsx. */
@NullMarked
package dev.evenhand.internal.table;

import org.jspecify.annotations.NullMarked;
