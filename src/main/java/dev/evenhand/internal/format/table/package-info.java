/** Instances and allocations from spreadsheets. */
@NullMarked
package dev.evenhand.internal.format.table;

import org.jspecify.annotations.NullMarked;
