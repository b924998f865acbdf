/** What the command line, the server and studies have in common. */
@NullMarked
package dev.evenhand.internal.front;

import org.jspecify.annotations.NullMarked;
