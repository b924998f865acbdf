/** The public vocabulary: instances, rules, options and results. */
@NullMarked
package dev.evenhand.model;

import org.jspecify.annotations.NullMarked;
