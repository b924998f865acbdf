package dev.evenhand.internal.study;

import dev.evenhand.internal.file.AtomicFile;
import dev.evenhand.internal.file.TextFile;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.json.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a study's folder says it holds, in study.json. */
record Manifest(Json fields) {
    static final String FILE = "study.json";

    /** These may change from one run in a folder to the next. */
    private static final List<String> OWN_ALGORITHMS = List.of("allocations", "programs");

    static Manifest read(Path folder) {
        Path file = folder.resolve(FILE);
        return TextFile.within(file.toString(), () -> {
            try {
                Json parsed = Json.parse(Files.readString(file));
                parsed.checkFormat();
                return new Manifest(parsed);
            } catch (IOException e) {
                throw TextFile.unreadable(e);
            }
        });
    }

    void write(Path folder) throws IOException {
        AtomicFile.write(folder.resolve(FILE), JsonText.of(Objects.requireNonNull(fields.value()), true) + "\n");
    }

    long count() {
        return fields.get("count").whole().longValue();
    }

    /** The first field in which two differ. A difference in the user's own algorithms comes last. */
    Optional<String> difference(Manifest other) {
        return Stream.of(fields, other.fields)
                .flatMap(each -> each.fields(Function.identity()).keySet().stream())
                .filter(name -> !Objects.equals(
                        fields.get(name).value(), other.fields.get(name).value()))
                .min(Comparator.comparing(Manifest::isOwnAlgorithms));
    }

    static boolean isOwnAlgorithms(String field) {
        return OWN_ALGORITHMS.contains(field);
    }

    /** Whether a label stands for the same rule, or the same file of allocations, in both. A program may have changed unseen. */
    boolean agreesOn(String label, Manifest other) {
        return fields.get("rules").list(Json::text).contains(label)
                || (!allocations(label).isEmpty() && allocations(label).equals(other.allocations(label)));
    }

    private List<List<String>> allocations(String label) {
        return fields.get("allocations").list(entry -> entry.list(Json::text)).stream()
                .filter(entry -> entry.get(0).equals(label))
                .toList();
    }
}
