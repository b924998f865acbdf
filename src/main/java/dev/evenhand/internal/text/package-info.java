/** Names, numbers and words as people give and read them, and the limits on their size. */
@NullMarked
package dev.evenhand.internal.text;

import org.jspecify.annotations.NullMarked;
