/** JSON as a syntax: reading it with the place of each value, and writing it. */
@NullMarked
package dev.evenhand.internal.json;

import org.jspecify.annotations.NullMarked;
