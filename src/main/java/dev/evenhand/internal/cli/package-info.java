/** The command line. */
@NullMarked
package dev.evenhand.internal.cli;

import org.jspecify.annotations.NullMarked;
