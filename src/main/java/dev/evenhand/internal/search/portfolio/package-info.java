/** Which searches take turns on a question. */
@NullMarked
package dev.evenhand.internal.search.portfolio;

import org.jspecify.annotations.NullMarked;
