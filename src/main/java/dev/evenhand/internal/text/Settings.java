package dev.evenhand.internal.text;

import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.ReadOptions;
import dev.evenhand.model.Setting;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The settings of one reading, turned from text into what they mean. */
public record Settings(ReadOptions options) {
    public boolean has(Setting setting) {
        return setting.takesTable()
                ? options.table(setting).isPresent()
                : !options.texts(setting).isEmpty();
    }

    public List<String> texts(Setting setting) {
        return options.texts(setting);
    }

    public Optional<String> text(Setting setting) {
        if (texts(setting).size() > 1) {
            throw new InvalidInputException(Mentions.of(setting) + " is given more than once. Give it once.");
        }
        return texts(setting).stream().findFirst();
    }

    /** The entries of a list with commas between them, which may come in several parts. */
    public List<String> entries(Setting setting) {
        return texts(setting).stream()
                .flatMap(text -> Arrays.stream(text.replaceFirst(",$", "").split(",", -1)))
                .map(String::strip)
                .toList();
    }

    public boolean isOn(Setting setting) {
        return choice(setting, new Boolean[] {true, false}).orElse(false);
    }

    public <T> Optional<T> choice(Setting setting, T[] choices) {
        return text(setting).map(text -> about(setting, () -> Choices.named(text, choices, "choice")));
    }

    public Optional<Integer> count(Setting setting, int least, int most) {
        return text(setting).map(String::strip).map(text -> {
            if (!text.matches("\\+?[0-9]{1,10}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
                throw refusal(setting, text, "a count from " + least + " to " + most);
            }
            return Integer.valueOf(text);
        });
    }

    public static BigDecimal decimal(Setting setting, String text) {
        try {
            return new BigDecimal(text);
        } catch (NumberFormatException e) {
            throw refusal(setting, text, "a number, such as 2.5");
        }
    }

    public static InvalidInputException refusal(Setting setting, String found, String wanted) {
        return new InvalidInputException(
                Mentions.of(setting) + ": found " + Words.quote(found) + ". Give " + wanted + ".");
    }

    /** Runs a reader, and puts the setting before its complaints. */
    public static <T> T about(Setting setting, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(Mentions.of(setting) + ": " + e.getMessage(), e);
        }
    }

    public void warn(String warning) {
        options.warnings().accept(Mentions.spell(warning, options.spelling()));
    }
}
