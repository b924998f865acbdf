package dev.evenhand.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.file.AtomicFile;
import dev.evenhand.internal.file.Lines;
import dev.evenhand.internal.file.TextFile;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import dev.evenhand.model.Rule;
import java.io.BufferedReader;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a study is: everything on which its results depend.
 *
 * @param allocations the user's own algorithms by name, each a file with one allocation a line
 */
public record StudyPlan(Path instances, List<Rule> rules, Map<String, Path> allocations, Options options) {
    private static final String MANIFEST = "study.json";

    public StudyPlan {
        for (String name : allocations.keySet()) {
            if (!name.matches("[A-Za-z0-9][A-Za-z0-9_.-]{0,59}")
                    || Arrays.stream(Rule.values())
                            .anyMatch(rule -> rule.toString().equalsIgnoreCase(name))) {
                throw new InvalidInputException("--allocations: " + Words.quote(name)
                        + " cannot name an algorithm. Use letters, digits and hyphens, and not the name of a rule.");
            }
        }
        if (rules.isEmpty() && allocations.isEmpty()) {
            throw new InvalidInputException(
                    "There is nothing to study. Give --rules, such as ef1,nash, or --allocations.");
        }
    }

    /** What each instance's results are called, in the order in which they are written. */
    public List<String> labels() {
        return Stream.concat(rules.stream().map(Rule::toString), allocations.keySet().stream())
                .toList();
    }

    static BufferedReader open(Path file) {
        return TextFile.within(file.toString(), () -> {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new InvalidInputException("A study reads its input more than once. Give a plain file.");
            }
            return TextFile.reader(TextFile.open(file));
        });
    }

    /** Makes the folder this study's, or checks that it is. Returns the number of instances. */
    public long claim(Path folder) throws IOException {
        Contents input = Contents.of(instances);
        if (input.lines == 0) {
            throw new InvalidInputException(
                    Words.printable(instances.toString()) + ": It is empty. Give one instance a line.");
        }
        List<Object> own = new ArrayList<>();
        for (Map.Entry<String, Path> entry : allocations.entrySet()) {
            Contents given = Contents.of(entry.getValue());
            if (given.lines != input.lines) {
                throw new InvalidInputException(Words.printable(entry.getValue().toString()) + " has "
                        + Words.count(given.lines, "line") + " for " + Words.count(input.lines, "instance")
                        + ". Give one allocation per instance.");
            }
            own.add(List.of(entry.getKey(), given.digest));
        }
        String manifest = JsonText.of(
                        JsonText.withoutNulls(
                                "format",
                                1,
                                "instances",
                                input.digest,
                                "count",
                                input.lines,
                                "rules",
                                rules,
                                "allocations",
                                own,
                                "time-limit",
                                options.timeLimit(),
                                "seed",
                                options.seed(),
                                "method",
                                options.method(),
                                "gap",
                                options.gap() == 0 ? null : BigDecimal.valueOf(options.gap()),
                                "prove",
                                options.prove() ? true : null),
                        true)
                + "\n";
        Path file = Files.createDirectories(folder).resolve(MANIFEST);
        if (!Files.exists(file)) {
            refuseIfInUse(folder);
            AtomicFile.write(file, manifest);
        }
        Json saved = TextFile.within(file.toString(), () -> {
            try {
                Json parsed = Json.parse(Files.readString(file));
                parsed.checkFormat();
                return parsed;
            } catch (IOException e) {
                throw TextFile.unreadable(e);
            }
        });
        Json wanted = Json.parse(manifest);
        Stream.concat(wanted.fields(Function.identity()).keySet().stream(), Stream.of("gap", "prove"))
                .forEach(name -> {
                    if (!Objects.equals(
                            wanted.get(name).value(), saved.get(name).value())) {
                        throw new InvalidInputException(
                                Words.printable(folder.toString()) + " holds a study that differs in its " + name
                                        + ". Repeat the command that made it, or choose another --output.");
                    }
                });
        return input.lines;
    }

    private static void refuseIfInUse(Path folder) {
        for (String name : List.of(Study.RESULTS, Summary.TABLE, Summary.REPORT, Summary.WORST, Shard.FOLDER)) {
            // Another shard may have claimed the folder a moment ago.
            if (Files.exists(folder.resolve(name)) && !Files.exists(folder.resolve(MANIFEST))) {
                throw new InvalidInputException(Words.printable(folder.toString()) + " has a " + name
                        + " that is not from a study, and would be overwritten. Choose another --output.");
            }
        }
    }

    private record Contents(String digest, long lines) {
        static Contents of(Path file) throws IOException {
            try (BufferedReader reader = open(file)) {
                MessageDigest digest = MessageDigest.getInstance("SHA-256");
                long count = 0;
                for (Lines lines = new Lines(reader); lines.hasNext(); count++) {
                    digest.update((lines.next().text() + "\n").getBytes(UTF_8));
                }
                return new Contents(HexFormat.of().formatHex(digest.digest()), count);
            } catch (NoSuchAlgorithmException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
