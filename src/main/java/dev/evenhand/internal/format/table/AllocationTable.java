package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.grid.Grid;
import dev.evenhand.internal.format.reading.Doubt;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.text.Names;
import dev.evenhand.model.InvalidInputException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads who holds what from the columns agent and good. */
final class AllocationTable {
    /** The apostrophe that keeps a name from being run as a formula. */
    private static final Pattern GUARD = Pattern.compile("^'(?='*[-=+@\t\r])|(?<=[;\t\r\n])'(?=['\" ]*[-=+@])");

    private static final int NONE = -1;

    private AllocationTable() {}

    private static int position(Optional<Line> column) {
        return column.map(found -> found.index).orElse(NONE);
    }

    static Map<String, List<String>> read(Table table, Problem problem) {
        Spelling agents = new Spelling(problem.agentNames());
        Spelling goods = new Spelling(problem.goodNames());
        Grid grid = table.grid;
        int agentColumn =
                position(table.find(Heading.AGENT, Heading.AGENT_ID, Heading.NAME, Heading.FIRST_NAME, Heading.EMAIL));
        int goodColumn = position(table.find(Heading.GOOD, Heading.KIND_OF_GOOD, Heading.GOOD_ID, Heading.NAME));
        if (agentColumn == NONE || goodColumn == NONE || agentColumn == goodColumn) {
            throw new InvalidInputException(
                    "row " + grid.number(table.top)
                            + ": an allocation needs the headings agent and good. Put them in the first row, and give a row for each good that an agent holds.");
        }
        if (grid.isCommaSeparated()) {
            table.columns.stream()
                    .skip(1)
                    .filter(column -> column.label.isEmpty())
                    .findFirst()
                    .ifPresent(column -> {
                        Doubt untitled = Table.untitled(column);
                        throw new InvalidInputException(new Doubt(untitled.place(), untitled.text()).message());
                    });
        }
        int copiesColumn = position(table.find(Heading.COPIES, Heading.CAPACITY));
        Map<String, List<String>> bundles = new LinkedHashMap<>();
        for (int row = table.top + 1; row < grid.height(); row++) {
            String agent = agents.read(grid, row, agentColumn);
            String good = goods.read(grid, row, goodColumn);
            if (agent.isEmpty()) {
                continue;
            }
            List<String> bundle = bundles.computeIfAbsent(agent, unused -> new ArrayList<>());
            if (!good.isEmpty()) {
                if (copiesColumn != NONE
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

    /** Finds the name that a cell stands for. Spaces round a name count only where they tell two names apart. */
    private record Spelling(Map<String, List<String>> byCleanName) {
        Spelling(Names names) {
            this(names.list().stream().map(Names::key).collect(Collectors.groupingBy(Grid::clean)));
        }

        String read(Grid grid, int row, int column) {
            if (grid.label(row, column).isEmpty()) {
                return "";
            }
            String cell = Names.key(grid.original(row, column));
            String unguarded = grid.name().isEmpty() ? GUARD.matcher(cell).replaceAll("") : cell;
            for (String text : List.of(unguarded, cell, grid.text(row, column))) {
                List<String> names = byCleanName.getOrDefault(Grid.clean(text), List.of());
                if (names.contains(text) || names.size() == 1) {
                    return names.contains(text) ? text : names.get(0);
                }
            }
            return unguarded;
        }
    }
}
