package dev.evenhand.internal.format.reading;

import dev.evenhand.internal.text.Settings;
import dev.evenhand.model.ReadOptions;
import dev.evenhand.model.Setting;
import java.util.List;
import java.util.Map;

/** All that a reader has at hand besides the file. A workbook may add settings of its own. */
public final class Desk {
    public final Account account;
    public final Instructions instructions;
    private Settings settings;

    public Desk(ReadOptions options, Account account) {
        this.account = account;
        settings = new Settings(options);
        instructions = new Instructions(settings);
    }

    public Settings settings() {
        return settings;
    }

    public boolean isOn(Setting setting) {
        return settings.isOn(setting);
    }

    /** Adds a workbook's settings. Those that the user gives beside it prevail. */
    public void add(Map<Setting, List<String>> inFile) {
        ReadOptions own = ReadOptions.defaults();
        ReadOptions all = settings.options();
        for (Map.Entry<Setting, List<String>> entry : inFile.entrySet()) {
            String[] texts = entry.getValue().toArray(String[]::new);
            own = own.with(entry.getKey(), texts);
            all = settings.has(entry.getKey()) ? all : all.with(entry.getKey(), texts);
        }
        instructions.add(new Settings(own));
        settings = new Settings(all);
    }
}
