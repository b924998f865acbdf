package dev.evenhand.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.format.json.InstanceWriter;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.model.ReadOptions;
import java.io.ByteArrayInputStream;

/** Loads text as a pasted file, which has no name. */
final class Loading {
    private Loading() {}

    static Problem load(String text) {
        return load(text, ReadOptions.defaults());
    }

    /** Single quotes stand for double ones. */
    static Problem load(String text, ReadOptions options) {
        return Loader.load("", new ByteArrayInputStream(text.replace('\'', '"').getBytes(UTF_8)), options);
    }

    static String json(Problem problem) {
        return JsonText.of(InstanceWriter.document(problem), false).replace('"', '\'');
    }
}
