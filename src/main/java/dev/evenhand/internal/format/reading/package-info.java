/** What the user says of a file, and what the readers say back: roles, doubts and the account of a reading. */
@NullMarked
package dev.evenhand.internal.format.reading;

import org.jspecify.annotations.NullMarked;
