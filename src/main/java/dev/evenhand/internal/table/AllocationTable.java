package dev.evenhand.internal.table;

import dev.evenhand.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads who holds what from the columns agent and good. */
final class AllocationTable {
    /** The apostrophe that keeps a name from being run as a formula. */
    private static final Pattern GUARD = Pattern.compile("^'(?='*[-=+@\t\r])");

    private AllocationTable() {}

    static Map<String, List<String>> read(Table table) {
        Grid grid = table.grid;
        int agentColumn = PairTable.agentColumn(table);
        int goodColumn = PairTable.goodColumn(table);
        if (agentColumn == Table.NONE || goodColumn == Table.NONE || agentColumn == goodColumn) {
            throw new InvalidInputException(
                    "row " + grid.number(table.top)
                            + ": an allocation needs the headings agent and good. Put them in the first row, and give a row for each good that an agent holds.");
        }
        if (grid.isCommaSeparated()) {
            Arrays.stream(table.columns).skip(1).forEach(table::requireTitle);
        }
        int copiesColumn = table.find(Heading.COPIES);
        Map<String, List<String>> bundles = new LinkedHashMap<>();
        for (int row = table.top + 1; row < grid.height(); row++) {
            String agent = name(grid, row, agentColumn);
            String good = name(grid, row, goodColumn);
            if (agent.isEmpty()) {
                continue;
            }
            List<String> bundle = bundles.computeIfAbsent(agent, unused -> new ArrayList<>());
            if (!good.isEmpty()) {
                if (copiesColumn != Table.NONE
                        && !grid.isEmpty(row, copiesColumn)
                        && !grid.text(row, copiesColumn).equals("1")) {
                    throw grid.error(
                            row,
                            copiesColumn,
                            "each row of an allocation is one copy. Repeat the row for each copy, and delete this column.");
                }
                bundle.add(good);
            }
        }
        return bundles;
    }

    private static String name(Grid grid, int row, int column) {
        String text = grid.label(row, column);
        return grid.name().isEmpty() ? GUARD.matcher(text).replaceFirst("") : text;
    }
}
