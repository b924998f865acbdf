package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.grid.Grid;
import dev.evenhand.internal.format.grid.Grids;
import dev.evenhand.internal.format.reading.Account;
import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Doubt;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.problem.draft.Draft;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Settings;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.ReadOptions;
import dev.evenhand.model.Setting;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Tables as people save them: CSV, TSV, pasted cells or xlsx, told apart by content. */
public final class Tables {
    /** The lists in the order in which they are read, as the first two may add names. */
    private static final List<Map.Entry<Role, Setting>> LISTS = List.of(
            Map.entry(Role.GOODS, Setting.GOOD_LIST),
            Map.entry(Role.AGENTS, Setting.AGENT_LIST),
            Map.entry(Role.CATEGORY, Setting.CATEGORIES),
            Map.entry(Role.FORBIDDEN, Setting.FORBIDDEN),
            Map.entry(Role.REQUIRED, Setting.REQUIRED),
            Map.entry(Role.QUOTAS, Setting.QUOTAS));

    private Tables() {}

    /** The values, with the limits beside them, on other sheets and in the tables of the settings. */
    public static Draft instance(InputStream bytes, Desk desk) {
        Book book = new Book(sheets(bytes, Integer.MAX_VALUE), desk);
        Grid grid = withHeader(book.values, desk);
        desk.account.readValuesFrom(grid);
        Table table = grid.within(() -> new Table(grid, desk));
        if (table.hasHeader()) {
            table.row(table.top, 0, "").cast(desk, Role.HEADER, "");
        }
        Preferences preferences = grid.within(() -> preferences(table));
        Answers answers = preferences.answers();
        Draft draft = new Draft();
        draft.name = book.name;
        Division division = new Division(desk, draft, answers.agents, answers.goods);
        grid.within(() -> {
            Direction.check(
                    answers,
                    Stream.of(
                                    preferences.context().stream(),
                                    table.notes.stream().map(note -> note.label),
                                    Stream.of(grid.name()),
                                    book.remarks())
                            .flatMap(texts -> texts)
                            .toList(),
                    preferences.mayMeanOrder(),
                    desk);
            table.accountForSurroundings();
            division.aboutGoods(preferences.aboutGoods());
            division.aboutAgents(preferences.aboutAgents());
            return division;
        });
        for (Map.Entry<Role, Setting> list : LISTS) {
            for (Grid sheet : book.sheets(list.getKey())) {
                sheet.markAsList(sheet.name(), "");
                readList(sheet, list.getKey(), division, !preferences.complete());
                if (sheet.height() > 1) {
                    desk.account.say("The sheet " + Words.quote(sheet.name()) + " gives " + list.getKey().gives + ".");
                }
            }
            readGivenList(list, division, !preferences.complete());
        }
        answers.fill(draft, division.pairs, desk);
        division.finish();
        book.warnOfUnread(division);
        if (answers.ranked) {
            warnOfUnsaidLimits(draft, desk);
        }
        return draft;
    }

    /** A form collects choices, but neither the places nor that each person gets one. */
    private static void warnOfUnsaidLimits(Draft draft, Desk desk) {
        if (draft.agents.size() <= draft.goods.size() || desk.isOn(Setting.CHORES)) {
            return;
        }
        if (!draft.copies.isSet() && !desk.settings().has(Setting.COPIES)) {
            desk.account.warn(new Doubt(
                    Doubt.Place.WHOLE,
                    "There are " + draft.agents.size() + " agents for " + Words.count(draft.goods.size(), "good")
                            + " with one place each, so some will get nothing.",
                    Doubt.Way.of("each has so many places", Setting.COPIES, "N")));
        } else if (draft.categories.isEmpty()
                && !desk.settings().has(Setting.BUNDLE_SIZE)
                && !desk.settings().has(Setting.MAX)) {
            desk.account.warn(new Doubt(
                    Doubt.Place.WHOLE,
                    "Nothing limits how many goods an agent gets.",
                    Doubt.Way.of("each gets one", Setting.BUNDLE_SIZE, "1")));
        }
    }

    /** Adds the tables of the settings to an instance from a file of another kind. */
    public static void addLists(Draft draft, Desk desk) {
        if (LISTS.stream().anyMatch(list -> desk.settings().has(list.getValue()))) {
            Division division =
                    new Division(desk, draft, Roster.of("agent", draft.agents), Roster.of("good", draft.goods));
            LISTS.forEach(list -> readGivenList(list, division, false));
            division.finish();
        }
    }

    /** The goods of each agent, from a table with the columns agent and good and a row per copy. */
    public static Map<String, List<String>> allocation(InputStream bytes, Problem problem) {
        List<Grid> sheets = sheets(bytes, 1);
        Grid sheet = sheets.stream().filter(Tables::isShown).findFirst().orElseThrow();
        return sheet.within(() ->
                AllocationTable.read(new Table(sheet, new Desk(ReadOptions.defaults(), new Account())), problem));
    }

    private static boolean isShown(Grid sheet) {
        return sheet.height() > 0 && !sheet.appearance.isHidden();
    }

    private static List<Grid> sheets(InputStream bytes, int most) {
        return Grids.read(bytes, most, text -> Heading.of(text) != Heading.OTHER);
    }

    private static Grid withHeader(Grid grid, Desk desk) {
        List<String> header = desk.settings().entries(Setting.HEADER);
        return header.isEmpty() ? grid : grid.below(header);
    }

    private static Preferences preferences(Table table) {
        return ChoiceTable.of(table)
                .map(ChoiceTable::read)
                .or(() -> WishLists.of(table).map(WishLists::read))
                .or(() -> PairTable.of(table).map(PairTable::read))
                .orElseGet(() -> {
                    PairTable.questionUnheaded(table);
                    return MatrixTable.read(table);
                });
    }

    private static void readGivenList(Map.Entry<Role, Setting> list, Division division, boolean mayAdd) {
        division.desk.settings().options().table(list.getValue()).ifPresent(bytes -> {
            List<Grid> sheets =
                    Settings.about(list.getValue(), () -> sheets(new ByteArrayInputStream(bytes), Integer.MAX_VALUE))
                            .stream()
                            .filter(Tables::isShown)
                            .toList();
            Grid sheet = sheets.stream()
                    .filter(named -> Book.byName(named) == list.getKey())
                    .findFirst()
                    .orElse(sheets.get(0));
            sheet.markAsList(list.getValue().toString(), Mentions.of(list.getValue()));
            readList(sheet, list.getKey(), division, mayAdd);
            division.desk.account.say((sheets.size() > 1
                            ? "The sheet " + Words.quote(sheet.name()) + " of another file"
                            : "Another table")
                    + " gives " + list.getKey().gives + ".");
        });
    }

    private static void readList(Grid sheet, Role role, Division division, boolean mayAdd) {
        sheet.within(() -> {
            Table table = new Table(sheet, division.desk);
            switch (role) {
                case AGENTS -> new RosterList(table, Side.AGENTS).addTo(division, mayAdd);
                case GOODS -> new RosterList(table, Side.GOODS).addTo(division, mayAdd);
                case CATEGORY -> new LimitLists(table, division).readCategories();
                case QUOTAS -> new LimitLists(table, division).readQuotas();
                default -> new PairList(table, division, role).read();
            }
            table.accountForSurroundings();
            return table;
        });
    }
}
