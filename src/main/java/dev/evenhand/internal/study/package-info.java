/** Runs rules over many instances, so that the work survives being killed and can be split among machines. */
@NullMarked
package dev.evenhand.internal.study;

import org.jspecify.annotations.NullMarked;
