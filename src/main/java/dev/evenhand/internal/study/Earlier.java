package dev.evenhand.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.json.Json;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The results that a folder held before the user's algorithms were revised. They are kept, and what still holds is used again. */
final class Earlier implements Closeable {
    static final String FOLDER = "earlier";

    /**
     * What is known of one instance.
     *
     * @param kept by label, the lines that still hold
     * @param certified any result with the shares and optima
     */
    record Known(Map<String, String> kept, Optional<String> certified) {}

    private final BufferedReader reader;
    private final Predicate<String> stillHolds;
    private @Nullable String pending;

    Earlier(Path folder) throws IOException {
        Optional<Path> latest = revisions(folder)
                .filter(revision -> Files.exists(revision.resolve(Study.RESULTS)))
                .reduce((older, newer) -> newer);
        reader = new BufferedReader(
                latest.isPresent()
                        ? new InputStreamReader(
                                Files.newInputStream(latest.get().resolve(Study.RESULTS)), UTF_8)
                        : Reader.nullReader());
        Manifest now = Manifest.read(folder);
        Optional<Manifest> then = latest.map(Manifest::read)
                .filter(manifest -> manifest.difference(now)
                        .filter(field -> !Manifest.isOwnAlgorithms(field))
                        .isEmpty());
        stillHolds =
                label -> then.filter(manifest -> now.agreesOn(label, manifest)).isPresent();
        pending = then.isPresent() ? reader.readLine() : null;
    }

    private static Stream<Path> revisions(Path folder) {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> folder.resolve(FOLDER).resolve(String.valueOf(number)))
                .takeWhile(Files::exists);
    }

    /** Moves all that a study has written into the next folder of earlier results. Its manifest is copied, and so stays until it is replaced. */
    static void putAside(Path folder) throws IOException {
        Path aside = Files.createDirectories(
                folder.resolve(FOLDER).resolve(String.valueOf(revisions(folder).count() + 1)));
        Manifest.read(folder).write(aside);
        for (String name : StudyPlan.WRITTEN) {
            if (Files.exists(folder.resolve(name))) {
                Files.move(folder.resolve(name), aside.resolve(name));
            }
        }
    }

    /** Instances must be asked for in order. */
    Known of(long index) throws IOException {
        Map<String, String> kept = new HashMap<>();
        Optional<String> certified = Optional.empty();
        for (; pending != null; pending = reader.readLine()) {
            Optional<Json> result = Journal.parsed(pending);
            long own =
                    result.map(found -> found.get("index").whole().longValue()).orElse(Long.MAX_VALUE);
            if (own > index) {
                break;
            }
            String label = result.orElseThrow().get("label").text();
            if (own == index && stillHolds.test(label)) {
                kept.put(label, pending + "\n");
            }
            if (own == index
                    && result.get().has("shares")
                    && result.get().get("certificate").has("paretoOptimal")) {
                certified = Optional.of(pending);
            }
        }
        return new Known(kept, certified);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
