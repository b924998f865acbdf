package dev.evenhand.internal.format.reading;

import dev.evenhand.internal.format.grid.Grid;
import dev.evenhand.internal.json.JsonText;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An account as JSON, for a screen that shows the table and lets its user change the roles. */
public final class AccountWriter {
    private static final int SHOWN_ROWS = 12;
    private static final int MOST_ROWS = 40;
    private static final int SHOWN_COLUMNS = 60;
    private static final int SHOWN_CHARACTERS = 80;

    private AccountWriter() {}

    /** The error says why there is no instance. */
    public static Map<String, @Nullable Object> document(Account account, @Nullable String error) {
        Optional<Doubt> question = account.asked();
        return JsonText.object(
                "error",
                error,
                "question",
                question.map(AccountWriter::doubt).orElse(null),
                "warnings",
                account.warnings().stream().map(AccountWriter::doubt).toList(),
                "summary",
                error == null ? account.summary() : List.of(),
                "sheets",
                account.sheets().entrySet().stream()
                        .map(sheet -> JsonText.object(
                                "name", sheet.getKey(), "role", sheet.getValue().toString()))
                        .toList(),
                "table",
                account.values().map(grid -> table(grid, account)).orElse(null));
    }

    private static Object doubt(Doubt doubt) {
        Doubt.Place place = doubt.place();
        return JsonText.withoutNulls(
                "text",
                doubt.text(),
                "sheet",
                place.sheet().isEmpty() ? null : place.sheet(),
                "row",
                place.row() > 0 ? place.row() : null,
                "column",
                place.column() < 0 ? null : Grid.letters(place.column()),
                "ways",
                doubt.ways().stream()
                        .map(way -> JsonText.object(
                                "meaning",
                                way.meaning(),
                                "settings",
                                way.settings().stream()
                                        .map(setting -> JsonText.object(
                                                "name", setting.getKey().toString(), "value", setting.getValue()))
                                        .toList()))
                        .toList());
    }

    /** The first rows, and those further down that hold no values or are in doubt. */
    private static Object table(Grid grid, Account account) {
        Map<Integer, Account.Casting> rows = new HashMap<>();
        Map<Integer, Account.Casting> columns = new HashMap<>();
        account.castings().stream()
                .filter(line -> line.grid().equals(grid))
                .forEach(line -> (line.isRow() ? rows : columns).put(line.index(), line));
        Set<Integer> doubted = Stream.concat(account.questions().stream(), account.warnings().stream())
                .map(doubt -> doubt.place().row())
                .collect(Collectors.toSet());
        int[] shown = IntStream.range(0, grid.height())
                .filter(row -> row < SHOWN_ROWS
                        || doubted.contains(grid.number(row))
                        || (rows.containsKey(row) && rows.get(row).role() != Role.VALUES))
                .limit(MOST_ROWS)
                .toArray();
        int width = Arrays.stream(shown)
                .map(row -> grid.filled(row).max().orElse(0) + 1)
                .max()
                .orElse(0);
        return JsonText.object(
                "sheet",
                grid.name(),
                "height",
                grid.height(),
                "width",
                width,
                "rowsAre",
                account.rowsAre(),
                "columns",
                IntStream.range(0, Math.min(width, SHOWN_COLUMNS))
                        .mapToObj(column -> line("column " + Grid.letters(column), columns.get(column), null))
                        .toList(),
                "rows",
                Arrays.stream(shown)
                        .mapToObj(row -> line(
                                "row " + grid.number(row),
                                rows.get(row),
                                IntStream.range(0, Math.min(width, SHOWN_COLUMNS))
                                        .mapToObj(column -> shortened(grid.label(row, column)))
                                        .toList()))
                        .toList());
    }

    private static Object line(String handle, Account.@Nullable Casting casting, @Nullable List<String> cells) {
        return JsonText.withoutNulls(
                "handle",
                handle,
                "role",
                casting == null ? null : casting.role().toString(),
                "why",
                casting == null || casting.why().isEmpty() ? null : casting.why(),
                "cells",
                cells);
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= SHOWN_CHARACTERS
                ? text
                : text.substring(0, text.offsetByCodePoints(0, SHOWN_CHARACTERS)) + "…";
    }
}
