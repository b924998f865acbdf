/** Exact Nash welfare by prices on goods, with bundles as columns. */
@NullMarked
package dev.evenhand.internal.exact.nash;

import org.jspecify.annotations.NullMarked;
