package dev.evenhand.internal.check;

import org.jspecify.annotations.Nullable;

/**
 * One broken limit.
 *
 * @param limit the field of the instance that sets it
 * @param subject the category or good that it is about
 */
public record Breach(String limit, @Nullable String agent, String subject, long found, long allowed, String message) {}
