/** The CP-SAT models: the only package that uses OR-Tools. models/formulations.md has them in mathematics. */
@NullMarked
package dev.evenhand.internal.exact.sat;

import org.jspecify.annotations.NullMarked;
