package dev.evenhand.internal.format.table;

import dev.evenhand.internal.text.Words;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** The names in a column that repeats them. Two that differ only in case, spacing or a full stop are more likely a slip than two names. */
final class Spellings {
    private static final Pattern SPACES = Pattern.compile("\\.?[\\h\\s]+");

    private final Table table;
    private final int column;
    private final String noun;
    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private final Map<String, Integer> firstRows = new HashMap<>();

    Spellings(Table table, int column, String noun) {
        this.table = table;
        this.column = column;
        this.noun = noun;
    }

    /** The position of this row's name among the names. */
    int add(int row) {
        String name = table.name(row, column, noun);
        Integer known = positions.get(name);
        if (known != null) {
            return known;
        }
        Integer first = firstRows.putIfAbsent(
                SPACES.matcher(Normalizer.normalize(name + " ", Normalizer.Form.NFKC))
                        .replaceAll(" ")
                        .toLowerCase(Locale.ROOT),
                row);
        if (first != null) {
            throw table.grid.error(
                    row,
                    column,
                    "the " + noun + " " + Words.quote(name) + " differs from "
                            + Words.quote(table.grid.text(first, column)) + " in row " + table.grid.number(first)
                            + " only in case, spacing or a full stop. Spell them alike, or give them clearly different names.");
        }
        positions.put(name, positions.size());
        return positions.size() - 1;
    }

    List<String> names() {
        return List.copyOf(positions.keySet());
    }
}
