package dev.evenhand.internal.cli;

import dev.evenhand.internal.io.TextFile;
import dev.evenhand.internal.load.LoadOptions;
import dev.evenhand.internal.table.Tables;
import dev.evenhand.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how an instance is read. */
final class ReadingFlags {
    private static final int MOST_CATEGORY_BYTES = 64 << 20;

    @Option(names = "--categories", paramLabel = "FILE", description = "A table of good, category and optionally max.")
    @Nullable
    String categories;

    @Option(
            names = "--max",
            paramLabel = "[NAME=]N",
            description =
                    "The most goods in a bundle from the category NAME, or from each that has no max. N may be 'even': the lowest that places all its goods. Repeatable.")
    List<String> max = new ArrayList<>();

    @Option(names = "--copies", paramLabel = "N", description = "How many copies there are of every good.")
    @Nullable
    Integer copies;

    @Option(names = "--bundle-size", paramLabel = "MIN..MAX", description = "How many goods each agent gets.")
    @Nullable
    String bundleSize;

    @Option(names = "--leftovers", description = "Let goods stay unallocated.")
    boolean leftovers;

    @Option(names = "--agents", paramLabel = "N", description = "How many agents share a single list of values.")
    @Nullable
    Integer agents;

    @Option(
            names = "--rows",
            paramLabel = "agents|goods",
            description = "What a table's rows are, if its headers do not say.")
    Tables.@Nullable Rows rows;

    @Option(
            names = "--points",
            paramLabel = "P",
            split = ",",
            description = "What PrefLib's ranks are worth, best first (default: counting down to 1).")
    @Nullable
    List<BigDecimal> points;

    @Option(
            names = "--missing",
            paramLabel = "zero|forbidden",
            description = "A good that a PrefLib line leaves out (default: zero).")
    LoadOptions.@Nullable Missing missing;

    @Option(names = "--negative-as-zero", description = "Read negative values as 0.")
    boolean negativeAsZero;

    List<String> files() {
        return categories == null ? List.of() : List.of(categories);
    }

    LoadOptions options(Terminal terminal) {
        LoadOptions options = new LoadOptions();
        options.rows = rows;
        options.agents = agents;
        options.negativeAsZero = negativeAsZero;
        options.points = points;
        options.missing = missing;
        options.max = max;
        options.copies = copies;
        options.bundleSize = bundleSize;
        options.leftovers = leftovers;
        String table = categories;
        if (table != null) {
            options.categories = TextFile.within(table, () -> bytesOf(table, terminal));
        }
        return options;
    }

    /** Read once, as every line of a .jsonl file needs it. */
    private static byte[] bytesOf(String file, Terminal terminal) {
        try (InputStream in = file.equals("-") ? terminal.in() : TextFile.open(Input.path(file))) {
            byte[] bytes = in.readNBytes(MOST_CATEGORY_BYTES + 1);
            if (bytes.length > MOST_CATEGORY_BYTES) {
                throw new InvalidInputException("It is over " + (MOST_CATEGORY_BYTES >> 20)
                        + " MB, which is too large for a table of categories. Check that it is the right file.");
            }
            return bytes;
        } catch (IOException e) {
            throw TextFile.unreadable(e);
        }
    }
}
