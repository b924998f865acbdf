/** HTML, CSV and aligned text in which users' text stays text. */
@NullMarked
package dev.evenhand.internal.markup;

import org.jspecify.annotations.NullMarked;
