package dev.evenhand.model;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How to read a file, and what to add to it. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(
            Map.of(),
            Map.of(),
            unheard -> {},
            (setting, text) -> "Setting." + setting.name() + (text.isEmpty() ? "" : " = \"" + text + "\""));

    private final Map<Setting, List<String>> texts;
    private final Map<Setting, ByteBuffer> tables;
    private final Consumer<String> warnings;
    private final BiFunction<Setting, String, String> spelling;

    private ReadOptions(
            Map<Setting, List<String>> texts,
            Map<Setting, ByteBuffer> tables,
            Consumer<String> warnings,
            BiFunction<Setting, String, String> spelling) {
        this.texts = texts;
        this.tables = tables;
        this.warnings = warnings;
        this.spelling = spelling;
    }

    /** {@return no settings, and nobody to hear warnings} */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /**
     * {@return a copy with a setting} Texts add to those that it has, as when a flag is repeated, and are checked when a file is read.
     *
     * @param setting which one
     * @param given none to turn it on, else its text; several if it is repeatable
     */
    public ReadOptions with(Setting setting, String... given) {
        if (setting.takesTable() || (given.length == 0 && !setting.argument().isEmpty())) {
            throw new InvalidInputException(spelling.apply(setting, "") + " takes "
                    + (setting.takesTable() ? "a table" : setting.argument()) + ". Give one.");
        }
        List<String> all = setting.argument().isEmpty()
                ? List.of(given.length == 0 ? new String[] {"true"} : given)
                : Stream.concat(texts(setting).stream(), Stream.of(given)).toList();
        return new ReadOptions(put(texts, setting, all), tables, warnings, spelling);
    }

    /**
     * {@return a copy with a table beside the file}
     *
     * @param setting one that {@link Setting#takesTable takes a table}
     * @param bytes the table as CSV, TSV or xlsx
     */
    public ReadOptions withTable(Setting setting, byte[] bytes) {
        if (!setting.takesTable()) {
            throw new InvalidInputException(spelling.apply(setting, "") + " takes no table. Give it as text.");
        }
        return new ReadOptions(texts, put(tables, setting, ByteBuffer.wrap(bytes.clone())), warnings, spelling);
    }

    private static <T> Map<Setting, T> put(Map<Setting, T> old, Setting setting, T value) {
        Map<Setting, T> changed = new TreeMap<>(old);
        changed.put(setting, value);
        return changed;
    }

    /**
     * {@return a copy that reports warnings}
     *
     * @param listener hears of what was read but may not be what was meant
     */
    public ReadOptions withWarnings(Consumer<String> listener) {
        return new ReadOptions(texts, tables, requireNonNull(listener), spelling);
    }

    /**
     * {@return a copy whose errors and warnings name settings as your own users know them}
     *
     * @param names gets a setting and its text, which may be empty
     */
    public ReadOptions withSpelling(BiFunction<Setting, String, String> names) {
        return new ReadOptions(texts, tables, warnings, requireNonNull(names));
    }

    /**
     * {@return a setting's texts; none if it is not given}
     *
     * @param setting which one
     */
    public List<String> texts(Setting setting) {
        return texts.getOrDefault(setting, List.of());
    }

    /**
     * {@return a setting's table, if it is given}
     *
     * @param setting which one
     */
    public Optional<byte[]> table(Setting setting) {
        return Optional.ofNullable(tables.get(setting)).map(kept -> {
            byte[] bytes = new byte[kept.remaining()];
            kept.get(0, bytes);
            return bytes;
        });
    }

    /** {@return who hears warnings} */
    public Consumer<String> warnings() {
        return warnings;
    }

    /** {@return how messages name settings} */
    public BiFunction<Setting, String, String> spelling() {
        return spelling;
    }

    private List<Object> parts() {
        return List.of(texts, tables, warnings, spelling);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReadOptions that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return "ReadOptions[settings=" + texts + ", tables=" + tables.keySet() + "]";
    }
}
