package dev.evenhand.model;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * One limit that an allocation breaks.
 *
 * @param limit the field of the instance that sets it, such as {@code max}
 * @param agent who breaks it, if one agent does
 * @param subject the category or good that it is about
 * @param found what the allocation has
 * @param allowed what the limit allows
 * @param message the same in a sentence
 */
public record BrokenLimit(
        String limit, Optional<String> agent, String subject, BigDecimal found, BigDecimal allowed, String message) {}
