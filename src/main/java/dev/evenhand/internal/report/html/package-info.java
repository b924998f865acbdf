/** Self-contained HTML pages, with no scripts and no style attributes. */
@NullMarked
package dev.evenhand.internal.report.html;

import org.jspecify.annotations.NullMarked;
