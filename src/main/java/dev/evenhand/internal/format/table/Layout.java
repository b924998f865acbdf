package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Doubt;
import dev.evenhand.internal.format.reading.Doubt.Way;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Setting;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which way a table of values runs, and where the names of its rows are. */
record Layout(Side rows, boolean hasHeader, @Nullable Naming naming) {
    static Layout of(Table table) {
        Optional<Side> told = table.desk
                .settings()
                .choice(Setting.ROWS, Side.values())
                .or(() -> Stream.of(Side.values())
                        .filter(side -> table.told(side.role).isPresent())
                        .findFirst());
        boolean hasHeader = table.hasHeader();
        Naming naming = naming(table, told, hasHeader);
        if (!hasHeader
                && naming != null
                && table.top > 0
                && table.notes.get(table.top - 1).told(table.desk) == null) {
            Line title = table.notes.get(table.top - 1);
            throw table.desk.account.ask(title.doubt(
                    "This may be a title, or a name without values. Add a header such as good, Alice, Bob.",
                    title.ignored()));
        }
        return new Layout(told.orElseGet(() -> direction(table, hasHeader, naming)), hasHeader, naming);
    }

    /** Whether a form has collected the rows, which are then people. */
    static boolean isForm(Table table) {
        return table.columns.stream()
                .anyMatch(column -> (column.heading == Heading.TIME && column.mostly(text -> text.contains(":")))
                        || (column.heading == Heading.EMAIL && column.holdsText()));
    }

    private static @Nullable Naming naming(Table table, Optional<Side> told, boolean hasHeader) {
        Line first = table.columns.get(0);
        if (!hasHeader) {
            return table.columns.size() > 1 && Table.isText(first) && (first.holdsText() || table.body.length == 0)
                    ? Naming.of(first)
                    : null;
        }
        Optional<Side> toldColumn = told.filter(side -> table.told(side.role).isPresent());
        if (toldColumn.isEmpty() && Naming.sideInCorner(first.label).isPresent()) {
            return Naming.of(first);
        }
        Optional<Naming> headed = toldColumn
                .flatMap(side -> Naming.of(table, side))
                .or(() -> Stream.of(Side.values())
                        .flatMap(side -> Naming.of(table, side).stream())
                        .filter(naming -> naming.column().holdsText() || leads(table, naming.column()))
                        .filter(naming -> told.isEmpty() || !isOneGood(naming.column(), told.get()))
                        .min(Comparator.comparing((Naming naming) ->
                                        told.isPresent() && told.get().other().isNamedBy(naming.column().heading))
                                .thenComparing(naming -> !naming.column().holdsText()
                                        && naming.aliases().stream().noneMatch(Line::holdsText))
                                .thenComparing(naming -> naming.column().index)));
        List<Line> rest = table.columns.stream()
                .filter(column -> column.told(table.desk) == null && column.heading != Heading.TIME)
                .toList();
        if (headed.isPresent() || table.columns.size() == 1 || rest.isEmpty()) {
            return headed.orElse(null);
        }
        Line lead = rest.get(0);
        if (isIndex(lead)
                && !lead.holdsText()
                && rest.size() > 2
                && rest.get(1).holdsText()
                && !rest.get(1).repeats()
                && !rest.get(1).heading.isLimit()
                && rest.get(1).heading != Heading.NOTE) {
            return new Naming(List.of(rest.get(1)), List.of(lead));
        }
        return isIndex(lead) || lead.holdsText() || (lead.heading == Heading.CATEGORY && !lead.repeats())
                ? Naming.of(lead)
                : null;
    }

    /** Where the rows are agents, numbers under "Room" are the values of a room. */
    private static boolean isOneGood(Line column, Side rows) {
        return rows == Side.AGENTS && column.heading == Heading.KIND_OF_GOOD && !column.holdsText();
    }

    private static boolean isIndex(Line column) {
        return column.heading == Heading.INDEX || column.label.isEmpty();
    }

    private static boolean leads(Table table, Line name) {
        return table.columns.stream()
                .takeWhile(column -> column.index < name.index)
                .allMatch(column -> isIndex(column)
                        || column.heading.isLimit()
                        || column.heading.is(Heading.NOTE, Heading.TIME, Heading.EMAIL, Heading.NAME));
    }

    private static Side direction(Table table, boolean hasHeader, @Nullable Naming naming) {
        Desk desk = table.desk;
        Line corner = naming == null ? table.columns.get(0) : naming.column();
        Heading heading = naming == null ? Heading.OTHER : corner.heading;
        Optional<Side> inCorner = Naming.sideInCorner(corner.label);
        if (inCorner.isPresent()) {
            return inCorner.get();
        }
        if (heading.namesAgents()
                || (!heading.namesGoods()
                        && (isForm(table)
                                || table.find(Heading.MAX_LOAD, Heading.AGENT_ID, Heading.ENTITLEMENT)
                                        .isPresent()))) {
            return Side.AGENTS;
        }
        boolean shared = desk.settings().has(Setting.AGENTS);
        boolean oneRow = table.body.length == (hasHeader ? 1 : 0);
        boolean describesGoods = heading != Heading.CATEGORY
                && table.find(
                                Heading.CATEGORY,
                                Heading.COPIES,
                                Heading.CAPACITY,
                                Heading.VALUE,
                                Heading.TITLE,
                                Heading.GOOD_ID)
                        .isPresent();
        if (heading == Heading.KIND_OF_GOOD && !corner.holdsText() && !shared && !describesGoods) {
            throw desk.account.ask(corner.doubt(
                    "The numbers under " + Words.quote(corner.label) + " may name goods, or be the values of one good.",
                    Side.GOODS.asRows(),
                    Side.AGENTS.asRows()));
        }
        if (heading.namesGoods() || (shared && !(oneRow && naming == null))) {
            return Side.GOODS;
        }
        if (describesGoods) {
            // People too have groups, points and capacities.
            return table.find(Heading.COPIES, Heading.TITLE, Heading.GOOD_ID).isPresent() || naming == null
                    ? Side.GOODS
                    : presumed(desk, corner, Side.GOODS);
        }
        if (table.columns.size() == 1) {
            throw desk.account.ask(new Doubt(
                    Doubt.Place.WHOLE,
                    "The table has only one column. Separate columns by commas, semicolons or tabs.",
                    Way.of("N agents share these values", Setting.AGENTS, "N")));
        }
        if (naming == null) {
            return Side.AGENTS;
        }
        if (heading == Heading.NAME) {
            return presumed(desk, corner, Side.AGENTS);
        }
        throw desk.account.ask(corner.doubt(
                "The header does not say whether each row is an agent or a good.",
                Side.AGENTS.asRows(),
                Side.GOODS.asRows()));
    }

    private static Side presumed(Desk desk, Line corner, Side side) {
        String example = corner.sample()
                .findFirst()
                .map(name -> ", such as " + Words.quote(name) + ",")
                .orElse("");
        desk.account.warn(corner.doubt(
                "The header does not say what the rows are. Each" + example + " is read as " + side.one + ".",
                side.asRows(),
                side.other().asRows()));
        return side;
    }
}
