/** Results in the format that verify reads. */
@NullMarked
package dev.evenhand.internal.report.json;

import org.jspecify.annotations.NullMarked;
