package dev.evenhand.internal.cli;

import dev.evenhand.internal.file.TextFile;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.ReadOptions;
import dev.evenhand.model.Setting;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The flags that say how an instance is read: one for each {@link Setting}. */
record ReadingFlags(Map<Setting, OptionSpec> flags) {
    private static final int MOST_TABLE_BYTES = 64 << 20;

    static ReadingFlags addTo(CommandSpec command) {
        Map<Setting, OptionSpec> flags = new EnumMap<>(Setting.class);
        for (Setting setting : Setting.values()) {
            OptionSpec.Builder flag = OptionSpec.builder("--" + setting).description(setting.description());
            flags.put(
                    setting,
                    setting.argument().isEmpty()
                            ? flag.type(boolean.class).build()
                            : flag.type(List.class)
                                    .auxiliaryTypes(String.class)
                                    .paramLabel(setting.argument())
                                    .build());
            command.addOption(flags.get(setting));
        }
        return new ReadingFlags(flags);
    }

    List<String> files() {
        return flags.entrySet().stream()
                .filter(flag -> flag.getKey().takesTable())
                .flatMap(flag -> flag.getValue().stringValues().stream())
                .toList();
    }

    ReadOptions options(Terminal terminal) {
        ReadOptions options = ReadOptions.defaults().withSpelling(ReadingFlags::spell);
        for (Map.Entry<Setting, OptionSpec> flag : flags.entrySet()) {
            Setting setting = flag.getKey();
            List<String> texts = flag.getValue().stringValues();
            if (setting.argument().equals("N")) {
                texts.stream()
                        .filter(text -> !text.strip().matches("[-+]?[0-9]+"))
                        .findFirst()
                        .ifPresent(text -> {
                            throw new InvalidInputException(
                                    "--" + setting + ": found " + Words.quote(text) + ". Give a count.");
                        });
            }
            if (setting.takesTable() && texts.size() > 1) {
                throw new InvalidInputException("--" + setting + " is given more than once. Give one table.");
            } else if (setting.takesTable() && !texts.isEmpty()) {
                options = options.withTable(
                        setting, TextFile.within(texts.get(0), () -> bytesOf(texts.get(0), terminal)));
            } else if (setting.argument().isEmpty()
                    && Objects.equals(flag.getValue().getValue(), true)) {
                options = options.with(setting);
            } else if (!setting.argument().isEmpty() && !texts.isEmpty()) {
                options = options.with(setting, texts.toArray(String[]::new));
            }
        }
        return options;
    }

    /** As it would be typed in a shell. */
    private static String spell(Setting setting, String text) {
        String word = text.matches("[\\p{L}\\p{N}_.,=:/+-]*") ? text : "'" + text.replace("'", "'\\''") + "'";
        return "--" + setting + (text.isEmpty() ? "" : (text.startsWith("-") ? "=" : " ") + word);
    }

    /** Read once, as every line of a .jsonl file needs it. */
    private static byte[] bytesOf(String file, Terminal terminal) {
        try (InputStream in = file.equals("-") ? terminal.in() : TextFile.open(Input.path(file))) {
            byte[] bytes = in.readNBytes(MOST_TABLE_BYTES + 1);
            if (bytes.length > MOST_TABLE_BYTES) {
                throw new InvalidInputException("It is over " + (MOST_TABLE_BYTES >> 20)
                        + " MB, which is too large for a table of limits. Check that it is the right file.");
            }
            return bytes;
        } catch (IOException e) {
            throw TextFile.unreadable(e);
        }
    }
}
