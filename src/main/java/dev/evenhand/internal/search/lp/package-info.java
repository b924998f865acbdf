/** The linear programs that guide the searches. */
@NullMarked
package dev.evenhand.internal.search.lp;

import org.jspecify.annotations.NullMarked;
