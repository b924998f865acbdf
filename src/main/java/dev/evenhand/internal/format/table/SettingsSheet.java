package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.grid.Grid;
import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Setting;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Reads the sheet on which a workbook gives its own settings, one to a row. */
final class SettingsSheet {
    static final String NAME = "name";

    private SettingsSheet() {}

    /** A sheet of this name may also be the user's own. Ours is headed setting and value. */
    static boolean fits(Grid sheet) {
        return sheet.height() > 0
                && sheet.text(0, 0).equalsIgnoreCase("setting")
                && sheet.text(0, 1).equalsIgnoreCase("value")
                && sheet.length(0) > 1;
    }

    /** Gives the settings to the desk, and returns the instance's name. */
    static String read(Grid sheet, Desk desk) {
        Map<Setting, List<String>> settings = new EnumMap<>(Setting.class);
        List<String> said = new ArrayList<>();
        String name = "";
        for (int row = 1; row < sheet.height(); row++) {
            String key = sheet.text(row, 0)
                    .toLowerCase(Locale.ROOT)
                    .replaceFirst("^--", "")
                    .replace(' ', '-');
            String text = sheet.text(row, 1);
            if (key.equals(NAME)) {
                name = sheet.original(row, 1);
            } else if (!text.isEmpty()) {
                Setting setting = named(key, sheet, row);
                boolean isSwitch = setting.argument().isEmpty();
                if (!isSwitch || Vocabulary.isTicked(new Line(sheet, false, 1, 0, "value", new int[] {row}), row)) {
                    settings.computeIfAbsent(setting, unused -> new ArrayList<>())
                            .add(isSwitch ? "true" : text);
                    said.add(setting + (isSwitch ? "" : " " + Words.printable(text)));
                }
            }
        }
        desk.add(settings);
        if (!said.isEmpty()) {
            desk.account.say("The workbook sets: " + Words.list(said) + ".");
        }
        return name;
    }

    private static Setting named(String key, Grid sheet, int row) {
        List<Setting> known = Stream.of(Setting.values())
                .filter(setting -> !setting.takesTable())
                .toList();
        return known.stream()
                .filter(setting -> setting.toString().equals(key))
                .findFirst()
                .orElseThrow(() -> sheet.error(
                        row,
                        0,
                        "no setting is named " + Words.quote(key) + ". "
                                + Words.suggestion(
                                        key,
                                        known.stream().map(Setting::toString).toList())));
    }
}
