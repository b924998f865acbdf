/** Proofs as plain data, and the claims that a result needs proved. docs/proofs.md defines both. */
@NullMarked
package dev.evenhand.internal.proof;

import org.jspecify.annotations.NullMarked;
