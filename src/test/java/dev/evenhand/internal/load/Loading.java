package dev.evenhand.internal.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.io.InstanceWriter;
import dev.evenhand.internal.io.JsonText;
import dev.evenhand.internal.problem.Problem;
import java.io.ByteArrayInputStream;
import java.util.function.Consumer;

/** Loads text as a pasted file, which has no name. */
final class Loading {
    private Loading() {}

    static Problem load(String text) {
        return load(text, options -> {});
    }

    /** Single quotes stand for double ones. */
    static Problem load(String text, Consumer<LoadOptions> flags) {
        LoadOptions options = new LoadOptions();
        flags.accept(options);
        return Loader.load("", new ByteArrayInputStream(text.replace('\'', '"').getBytes(UTF_8)), options);
    }

    static String json(Problem problem) {
        return JsonText.of(InstanceWriter.document(problem), false).replace('"', '\'');
    }
}
