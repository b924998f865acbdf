package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.grid.Grid;
import dev.evenhand.internal.format.grid.Numeral;
import dev.evenhand.internal.format.reading.Account;
import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Doubt;
import dev.evenhand.internal.format.reading.Doubt.Way;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sheets of a file, each with its role. A text file is one sheet. */
final class Book {
    private static final Map<Role, Pattern> NAMES = Map.of(
            Role.VALUES, Pattern.compile("values"),
            Role.AGENTS, Pattern.compile("agents"),
            Role.GOODS, Pattern.compile("goods"),
            Role.CATEGORY, Pattern.compile("categories"),
            Role.QUOTAS, Pattern.compile("quotas"),
            Role.REQUIRED, Pattern.compile("required|agreed|pre ?assigned"),
            Role.FORBIDDEN,
                    Pattern.compile("forbidden|(?:known |declared )?(?:conflicts?|cois?)(?: of interest| list)?"));
    private static final int SKIMMED_ROWS = 200;

    final Grid values;

    /** What the workbook calls the instance. */
    String name = "";

    private final Desk desk;
    private final Map<Grid, Role> roles = new LinkedHashMap<>();
    private final List<Grid> unread = new ArrayList<>();

    Book(List<Grid> sheets, Desk desk) {
        this.desk = desk;
        for (Grid sheet : sheets) {
            Role told = told(sheet);
            if (told == Role.SETTINGS
                    || (told == null && sheet.name().equalsIgnoreCase("settings") && SettingsSheet.fits(sheet))) {
                name = sheet.within(() -> SettingsSheet.read(sheet, desk));
                roles.put(sheet, Role.SETTINGS);
            }
        }
        List<Grid> rest = sheets.stream()
                .filter(sheet -> sheet.height() > 0 && !roles.containsKey(sheet))
                .toList();
        values = valuesAmong(rest.stream()
                .filter(sheet -> told(sheet) == null || told(sheet) == Role.VALUES || sheets.size() == 1)
                .toList());
        for (Grid sheet : rest) {
            Role role = sheet.equals(values) ? Role.VALUES : roleBesideValues(sheet);
            roles.put(sheet, role);
            if (role == Role.IGNORE) {
                desk.account.passOver(
                        "the " + (sheet.appearance.isHidden() ? "hidden " : "") + "sheet " + Words.quote(sheet.name()));
            }
        }
        sheets.stream()
                .filter(sheet -> !sheet.name().isEmpty() && roles.containsKey(sheet))
                .forEach(sheet -> desk.account.cast(sheet.name(), roles.getOrDefault(sheet, Role.IGNORE)));
    }

    private @Nullable Role told(Grid sheet) {
        return desk.instructions.of("sheet " + sheet.name(), sheet.name());
    }

    static @Nullable Role byName(Grid sheet) {
        return NAMES.keySet().stream()
                .filter(role -> Objects.requireNonNull(NAMES.get(role))
                        .matcher(Heading.plain(sheet.name()))
                        .matches())
                .findFirst()
                .orElse(null);
    }

    private Grid valuesAmong(List<Grid> sheets) {
        List<Predicate<Grid>> signs = List.of(
                sheet -> told(sheet) == Role.VALUES,
                sheet -> !sheet.appearance.isHidden(),
                sheet -> byName(sheet) == Role.VALUES,
                sheet -> byName(sheet) != Role.CATEGORY
                        && byName(sheet) != Role.FORBIDDEN
                        && byName(sheet) != Role.REQUIRED
                        && byName(sheet) != Role.QUOTAS,
                this::mayHoldValues,
                sheet -> byName(sheet) == null,
                sheet -> evidentList(sheet) == null,
                this::hasShapeOfValues);
        List<Grid> candidates = sheets;
        for (Predicate<Grid> sign : signs) {
            List<Grid> fitting =
                    candidates.size() > 1 ? candidates.stream().filter(sign).toList() : candidates;
            candidates = fitting.isEmpty() ? candidates : fitting;
        }
        if (candidates.isEmpty()) {
            throw new InvalidInputException("No sheet is left for the values. Say which holds them, with "
                    + Mentions.of(Setting.ROLE, "SHEET=values") + ".");
        }
        if (candidates.size() > 1) {
            candidates.forEach(sheet -> desk.account.cast(sheet.name(), Role.VALUES));
            throw desk.account.ask(new Doubt(
                    Doubt.Place.WHOLE,
                    "The sheets "
                            + Words.list(candidates.stream()
                                    .map(sheet -> Words.quote(sheet.name()))
                                    .toList()) + " could each hold the values.",
                    candidates.stream()
                            .map(sheet ->
                                    Way.of(Words.quote(sheet.name()) + " does", Setting.ROLE, sheet.name() + "=values"))
                            .toList()));
        }
        return candidates.get(0);
    }

    private static Stream<String> skim(Grid sheet) {
        return IntStream.range(0, Math.min(sheet.height(), SKIMMED_ROWS))
                .boxed()
                .flatMap(row -> sheet.filled(row).mapToObj(column -> sheet.text(row, column)));
    }

    private boolean mayHoldValues(Grid sheet) {
        return IntStream.range(0, sheet.height()).anyMatch(row -> !sheet.hasOneCell(row) || sheet.isNumber(row, 0))
                && (skim(sheet)
                                .anyMatch(text -> Numeral.isNumber(text)
                                        || Vocabulary.isOpinion(text)
                                        || Vocabulary.place(text) > 0)
                        || ChoiceTable.of(tryOut(sheet)).isPresent());
    }

    private boolean hasShapeOfValues(Grid sheet) {
        Table table = tryOut(sheet);
        return ChoiceTable.of(table).isPresent()
                || WishLists.of(table).isPresent()
                || PairTable.of(table).isPresent()
                || table.columns.stream()
                                .filter(column -> column.heading == Heading.OTHER
                                        && (column.holdsNumbers() || column.mostly(Vocabulary::isOpinion)))
                                .count()
                        > 1;
    }

    /** A table whose reading leaves no trace in the account. */
    private Table tryOut(Grid sheet) {
        return new Table(sheet, new Desk(desk.settings().options(), new Account()));
    }

    private @Nullable Role evidentList(Grid sheet) {
        Table table = tryOut(sheet);
        return Stream.of(Side.GOODS, Side.AGENTS)
                .filter(side -> new RosterList(table, side).isEvident())
                .min(Comparator.comparing(
                        side -> Naming.of(table, side).orElseThrow().column().index))
                .map(side -> side.role)
                .orElse(null);
    }

    private Role roleBesideValues(Grid sheet) {
        Role told = told(sheet);
        if (told != null && told != Role.IGNORE && (told == Role.VALUES || !NAMES.containsKey(told))) {
            throw new InvalidInputException(
                    "The sheet " + Words.quote(sheet.name()) + " cannot give " + told.gives
                            + " beside the sheet of values. Choose among agents, goods, category, quotas, forbidden and required.");
        }
        Role role = told != null ? told : byName(sheet);
        // A workbook that names its sheet of values is laid out on purpose, and its other sheets are its own business.
        if (role == null && byName(values) != Role.VALUES && !sheet.appearance.isHidden()) {
            role = evidentList(sheet);
        }
        if (role == null || role == Role.VALUES) {
            unread.add(sheet);
            return Role.IGNORE;
        }
        if (told == null && sheet.appearance.isHidden()) {
            desk.account.warn(new Doubt(
                    Doubt.Place.WHOLE,
                    "The sheet " + Words.quote(sheet.name()) + " is hidden, and is read all the same.",
                    Way.of("it does not count", Setting.IGNORE, sheet.name())));
        }
        return role;
    }

    List<Grid> sheets(Role role) {
        return roles.keySet().stream().filter(sheet -> roles.get(sheet) == role).toList();
    }

    /** What the sheets that are not read say, such as a page of instructions. */
    Stream<String> remarks() {
        return unread.stream()
                .filter(sheet -> !sheet.appearance.isHidden())
                .flatMap(Book::skim)
                .filter(text -> text.contains(" "));
    }

    void warnOfUnread(Division division) {
        for (Grid sheet : unread) {
            if (skim(sheet)
                    .anyMatch(text -> Numeral.isNumber(text)
                            || Cues.mayStateLimit(text)
                            || division.agents.knows(text)
                            || division.goods.knows(text))) {
                desk.account.warn(new Doubt(
                        Doubt.Place.WHOLE,
                        "The " + (sheet.appearance.isHidden() ? "hidden " : "") + "sheet " + Words.quote(sheet.name())
                                + " is not read.",
                        Way.of("it does not count", Setting.IGNORE, sheet.name()),
                        Way.of("it lists conflicts", Setting.ROLE, sheet.name() + "=forbidden"),
                        Way.of("it lists agreed pairs", Setting.ROLE, sheet.name() + "=required"),
                        Way.of("it lists goods", Setting.ROLE, sheet.name() + "=goods"),
                        Way.of("it lists agents", Setting.ROLE, sheet.name() + "=agents")));
            }
        }
    }
}
