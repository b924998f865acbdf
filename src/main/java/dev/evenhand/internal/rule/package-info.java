/** One class for each rule: its words, where it applies, its promise, its objective and its plan. */
@NullMarked
package dev.evenhand.internal.rule;

import org.jspecify.annotations.NullMarked;
