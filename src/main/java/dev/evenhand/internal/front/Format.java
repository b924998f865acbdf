package dev.evenhand.internal.front;

import dev.evenhand.internal.file.Lines;
import dev.evenhand.model.OutputFormat;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The formats that users ask for by name. */
public enum Format {
    TEXT(OutputFormat.TEXT),
    JSON(OutputFormat.JSON),
    HTML(OutputFormat.HTML),
    CSV(OutputFormat.CSV),
    XLSX(OutputFormat.XLSX);

    private final OutputFormat written;

    Format(OutputFormat written) {
        this.written = written;
    }

    /** The format that a file's name suggests. */
    public static Optional<Format> ofFile(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Lines.isNamed(name)
                ? Optional.of(JSON)
                : Arrays.stream(values())
                        .filter(format -> name.endsWith("." + format))
                        .findFirst();
    }

    /** Whether one file can hold the results of several instances. */
    public boolean takesSeveral() {
        return this == TEXT || this == JSON;
    }

    public OutputFormat written(boolean oneOfSeveral) {
        return this == JSON && oneOfSeveral ? OutputFormat.JSON_LINE : written;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
