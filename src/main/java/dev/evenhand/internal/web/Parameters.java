package dev.evenhand.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.ReadOptions;
import dev.evenhand.model.Setting;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The settings for reading a file, as the parameters of a request: {@code bundle-size} is {@code bundleSize}. */
final class Parameters {
    static final String FILE_NAME = "name";
    static final ReadOptions NONE = ReadOptions.defaults()
            .withSpelling((setting, text) -> "the parameter " + nameOf(setting) + (text.isEmpty() ? "" : "=" + text));

    /** A job has no settings, so its messages point to where they are. */
    static final ReadOptions IN_A_JOB = ReadOptions.defaults()
            .withSpelling(
                    (setting, text) -> "/api/v1/convert with " + NONE.spelling().apply(setting, text));

    private Parameters() {}

    static String nameOf(Setting setting) {
        return Pattern.compile("-(.)")
                .matcher(setting.toString())
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }

    /** A table is given as its text. */
    static ReadOptions read(Map<String, List<String>> query) {
        Map<String, Setting> settings = new LinkedHashMap<>();
        Arrays.stream(Setting.values()).forEach(setting -> settings.put(nameOf(setting), setting));
        ReadOptions options = NONE;
        for (Map.Entry<String, List<String>> parameter : query.entrySet()) {
            Setting setting = settings.get(parameter.getKey());
            if (setting != null && setting.takesTable() && parameter.getValue().size() > 1) {
                throw new InvalidInputException(
                        "The parameter " + parameter.getKey() + " is given more than once. Give one table.");
            } else if (setting != null) {
                options = setting.takesTable()
                        ? options.withTable(setting, parameter.getValue().get(0).getBytes(UTF_8))
                        : options.with(setting, parameter.getValue().toArray(String[]::new));
            } else if (!parameter.getKey().equals(FILE_NAME)) {
                throw new InvalidInputException("There is no parameter " + Words.quote(parameter.getKey()) + ". "
                        + Words.suggestion(
                                parameter.getKey(),
                                Stream.concat(Stream.of(FILE_NAME), settings.keySet().stream())
                                        .toList()));
            }
        }
        return options;
    }

    /** The parameter as OpenAPI describes one. */
    static Object described(Setting setting) {
        Object schema = setting.description().endsWith("Repeatable.")
                ? JsonText.object("type", "array", "items", JsonText.object("type", "string"))
                : JsonText.object(
                        "type",
                        setting.argument().isEmpty()
                                ? "boolean"
                                : setting.argument().equals("N") ? "integer" : "string");
        String form = setting.takesTable()
                ? ", with the table as CSV text"
                : setting.argument().isEmpty() ? "" : " " + setting.argument();
        return JsonText.object(
                "name",
                nameOf(setting),
                "in",
                "query",
                "schema",
                schema,
                "description",
                "--" + setting + form + ". " + setting.description());
    }
}
