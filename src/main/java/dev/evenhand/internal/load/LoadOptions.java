package dev.evenhand.internal.load;

import dev.evenhand.internal.table.Tables;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to read a file, and what to add to it. Each field is the command line's flag of that name, and null if not given. */
public final class LoadOptions {
    /** What it means that a PrefLib line does not mention a good. */
    public enum Missing {
        ZERO,
        FORBIDDEN
    }

    public Tables.@Nullable Rows rows;
    public @Nullable Integer agents;
    public boolean negativeAsZero;
    public @Nullable List<BigDecimal> points;
    public @Nullable Missing missing;

    /** The bytes of a table of goods and their categories. */
    public byte @Nullable [] categories;

    /** Each is N, even, NAME=N or NAME=even. */
    public List<String> max = List.of();

    public @Nullable Integer copies;

    /** N or MIN..MAX, of which one end may be left out. */
    public @Nullable String bundleSize;

    public boolean leftovers;

    /** Hears of what was read, but may not be what was meant. */
    public Consumer<String> warnings = unheard -> {};
}
