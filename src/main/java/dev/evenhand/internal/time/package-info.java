/** The clock that every long loop reads, in the searches and in the checker alike. */
@NullMarked
package dev.evenhand.internal.time;

import org.jspecify.annotations.NullMarked;
