package dev.evenhand.internal.markup;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A rectangular table. A cell is a {@link java.math.BigDecimal} or text, which may be empty.
 *
 * @param rows made on demand, as there may be one for each copy of each good
 */
public record Sheet(String name, List<String> header, Supplier<Stream<List<Object>>> rows) {}
