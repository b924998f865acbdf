package dev.evenhand.internal.problem.limit;

import java.util.function.UnaryOperator;

/**
 * One limit of an instance in words, and how to lift it. A result's {@code conflict} lists these words, so saved results
 * depend on them staying as they are.
 */
public record Restriction(String text, UnaryOperator<Limits> lifted) {}
