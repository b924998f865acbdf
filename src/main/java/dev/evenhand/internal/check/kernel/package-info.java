/** Checks a proof, in whole numbers and by the definitions alone. docs/proofs.md tells why each step is sound. */
@NullMarked
package dev.evenhand.internal.check.kernel;

import org.jspecify.annotations.NullMarked;
