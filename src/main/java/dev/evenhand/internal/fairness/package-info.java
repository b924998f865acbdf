/** What envy, a share and each objective mean. The searches and the checker both take their definitions from here. */
@NullMarked
package dev.evenhand.internal.fairness;

import org.jspecify.annotations.NullMarked;
