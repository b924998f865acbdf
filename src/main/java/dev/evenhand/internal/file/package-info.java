/** Reading and writing files, whatever is in them. */
@NullMarked
package dev.evenhand.internal.file;

import org.jspecify.annotations.NullMarked;
