/** What all searches share: rounds, the best answer so far, and the threads. */
@NullMarked
package dev.evenhand.internal.search;

import org.jspecify.annotations.NullMarked;
