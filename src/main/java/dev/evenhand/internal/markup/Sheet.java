package dev.evenhand.internal.markup;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A rectangular table. A cell is a {@link BigDecimal}, in a workbook also a {@link Percentage}, or text, which may be empty.
 *
 * @param rows made on demand, as there may be one for each copy of each good
 */
public record Sheet(String name, List<String> header, Supplier<Stream<List<Object>>> rows) {
    /** A number that a spreadsheet shows as a percentage. */
    public record Percentage(BigDecimal ratio) {}
}
