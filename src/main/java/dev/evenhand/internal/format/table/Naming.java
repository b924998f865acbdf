package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The columns that name the agents, or the goods, of a table.
 *
 * @param parts one column, or the first and the last name
 * @param aliases other columns that identify the same, such as an address
 */
record Naming(List<Line> parts, List<Line> aliases) {
    private static final Pattern CORNER = Pattern.compile("\\s*[/\\\\|↓→]+\\s*|\\s+(?:x|×|vs\\.?|by)\\s+");

    static Naming of(Line column) {
        return new Naming(List.of(column), List.of());
    }

    /** Where there are a name and an address, the name names the agent. */
    static Optional<Naming> ofAgents(Table table) {
        Optional<Line> first = text(table, Heading.FIRST_NAME);
        Optional<Line> last = text(table, Heading.LAST_NAME);
        Optional<List<Line>> parts = table.told(Role.AGENTS)
                .or(() -> text(table, Heading.AGENT).filter(column -> !column.mostly(Line::isAddress)))
                .map(List::of)
                .or(() -> first.or(() -> text(table, Heading.NAME))
                        .flatMap(given -> last.map(family -> List.of(given, family))))
                .or(() -> first.flatMap(given -> text(table, Heading.NAME).map(family -> List.of(given, family))))
                .or(() -> text(table, Heading.NAME)
                        .or(() -> first)
                        .or(() -> last)
                        .or(() -> text(table, Heading.EMAIL).filter(Naming::tellsApart))
                        .or(() -> filled(table, Heading.AGENT, Heading.AGENT_ID, Heading.NAME))
                        .map(List::of));
        return parts.map(named -> withAliases(table, named, Heading.EMAIL, Heading.AGENT_ID, Heading.AGENT));
    }

    /** A paper goes by its number where it also has a title, as it does in the systems that export them. */
    static Optional<Naming> ofGoods(Table table) {
        Optional<Line> numberBesideTitle =
                table.find(Heading.TITLE).flatMap(title -> filled(table, Heading.GOOD_ID, Heading.KIND_OF_GOOD));
        // In an inventory of "Item no., Description, Room", the room is only where the item is.
        Optional<Line> described = table.find(Heading.GOOD_ID, Heading.INDEX)
                .flatMap(number -> table.titled("room"))
                .flatMap(room -> table.titled("description"))
                .filter(column -> column.told(table.desk) == null && column.holdsText());
        return table.told(Role.GOODS)
                .or(() -> text(table, Heading.GOOD))
                .or(() -> described)
                .or(() -> text(table, Heading.KIND_OF_GOOD))
                .or(() -> numberBesideTitle)
                .or(() ->
                        filled(table, Heading.GOOD, Heading.TITLE, Heading.GOOD_ID, Heading.KIND_OF_GOOD, Heading.NAME))
                .map(column -> withAliases(table, List.of(column), Heading.GOOD_ID, Heading.TITLE, Heading.INDEX));
    }

    static Optional<Naming> of(Table table, Side side) {
        return side == Side.AGENTS ? ofAgents(table) : ofGoods(table);
    }

    /** What the rows are, by a corner such as "Student / Project". */
    static Optional<Side> sideInCorner(String corner) {
        List<Heading> halves = CORNER.splitAsStream(corner).map(Heading::of).toList();
        return Stream.of(Side.values())
                .filter(side -> halves.size() == 2
                        && side.isNamedBy(halves.get(0))
                        && side.other().isNamedBy(halves.get(1)))
                .findFirst();
    }

    private static Optional<Line> text(Table table, Heading heading) {
        return table.columns.stream()
                .filter(column -> column.heading == heading && column.told(table.desk) == null && column.holdsText())
                .findFirst();
    }

    private static Optional<Line> filled(Table table, Heading... headings) {
        return Stream.of(headings)
                .flatMap(heading -> table.find(heading).stream())
                .filter(column -> !column.isEmpty() || table.body.length == 0)
                .findFirst();
    }

    /** An anonymous form gives everyone the same address. */
    private static boolean tellsApart(Line column) {
        return column.mostly(Line::isAddress) || !column.repeats();
    }

    private static Naming withAliases(Table table, List<Line> parts, Heading... headings) {
        return new Naming(
                parts,
                table.columns.stream()
                        .filter(column -> column.heading.is(headings)
                                && !parts.contains(column)
                                && column.told(table.desk) == null)
                        .toList());
    }

    Line column() {
        return parts.get(0);
    }

    String name(int row) {
        return parts.size() == 1
                ? column().text(row)
                : parts.stream()
                        .map(part -> part.text(row))
                        .collect(Collectors.joining(" "))
                        .strip();
    }

    boolean uses(Line column) {
        return parts.stream().anyMatch(part -> part.index == column.index);
    }

    String shown() {
        return parts.size() == 1
                ? column().shown()
                : "the columns "
                        + Words.list(parts.stream()
                                .map(part -> Words.quote(part.label))
                                .toList());
    }

    void cast(Desk desk, Side side) {
        parts.forEach(part -> part.cast(desk, side.role, ""));
    }

    /** Lets other tables name the same by address or number. */
    void addAliases(Roster roster, int row) {
        aliases.forEach(alias -> roster.alias(alias.text(row), name(row)));
    }
}
