package dev.evenhand.internal.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.evenhand.internal.file.Lines;
import dev.evenhand.internal.file.TextFile;
import dev.evenhand.internal.json.Json;
import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Options;
import dev.evenhand.model.Rule;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a study is: everything on which its results depend.
 *
 * @param allocations the user's own algorithms by name, each a file with one allocation a line
 * @param programs the same, each a command
 */
public record StudyPlan(
        Path instances,
        List<Rule> rules,
        Map<String, Path> allocations,
        Map<String, String> programs,
        Options options) {
    static final List<String> WRITTEN = List.of(
            Study.RESULTS, Summary.TABLE, Summary.ROWS, Summary.REPORT, Summary.WORST, Summary.FAILURES, Shard.FOLDER);

    public StudyPlan {
        Set<String> taken = new HashSet<>();
        for (String name : Stream.concat(allocations.keySet().stream(), programs.keySet().stream())
                .toList()) {
            if (!taken.add(name.toLowerCase(Locale.ROOT))
                    || !name.matches("[A-Za-z0-9][A-Za-z0-9_.-]{0,59}")
                    || Arrays.stream(Rule.values())
                            .anyMatch(rule -> rule.toString().equalsIgnoreCase(name))) {
                throw new InvalidInputException(
                        (programs.containsKey(name) ? "--program: " : "--allocations: ") + Words.quote(name)
                                + " cannot name an algorithm. Use letters, digits and hyphens, and not the name of a rule or of another algorithm.");
            }
        }
        if (rules.isEmpty() && allocations.isEmpty() && programs.isEmpty()) {
            throw new InvalidInputException(
                    "There is nothing to study. Give --rules, such as ef1,nash, --allocations or --program.");
        }
    }

    /** What each instance's results are called, in the order in which they are written. */
    public List<String> labels() {
        return Stream.of(rules.stream().map(Rule::toString), allocations.keySet().stream(), programs.keySet().stream())
                .flatMap(labels -> labels)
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

    /**
     * Makes the folder this study's, or checks that it is. Returns the number of instances.
     *
     * @param mayRevise whether results of other algorithms of the user's, or of an earlier whole run of a program, are put aside
     */
    long claim(Path folder, boolean mayRevise) throws IOException {
        Manifest wanted = manifest();
        if (!Files.exists(Files.createDirectories(folder).resolve(Manifest.FILE))) {
            refuseIfInUse(folder);
            wanted.write(folder);
        }
        Optional<String> difference = wanted.difference(Manifest.read(folder));
        if (difference
                .filter(field -> !mayRevise || !Manifest.isOwnAlgorithms(field))
                .isPresent()) {
            throw new InvalidInputException(Words.printable(folder.toString()) + " holds a study that differs in its "
                    + difference.get() + ". Repeat the command that made it, or choose another --output.");
        }
        if (difference.isPresent()
                || (mayRevise
                        && !programs.isEmpty()
                        && Journal.isWhole(folder.resolve(Study.RESULTS), Shard.WHOLE, labels(), wanted.count()))) {
            Earlier.putAside(folder);
            wanted.write(folder);
        }
        return wanted.count();
    }

    private Manifest manifest() throws IOException {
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
        List<Object> commands = programs.entrySet().stream()
                .<Object>map(program -> List.of(program.getKey(), program.getValue(), changes(program.getValue())))
                .toList();
        return new Manifest(Json.parse(JsonText.of(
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
                        "programs",
                        commands.isEmpty() ? null : commands,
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
                false)));
    }

    /** When the files that a command names were last changed, so that a study is not resumed with a revised program. */
    private static List<String> changes(String command) {
        return Pattern.compile("[\\s'\"]+")
                .splitAsStream(command)
                .map(File::new)
                .filter(File::isFile)
                .map(file -> String.valueOf(file.lastModified()))
                .toList();
    }

    private static void refuseIfInUse(Path folder) {
        for (String name :
                Stream.concat(WRITTEN.stream(), Stream.of(Earlier.FOLDER)).toList()) {
            // Another shard may have claimed the folder a moment ago.
            if (Files.exists(folder.resolve(name)) && !Files.exists(folder.resolve(Manifest.FILE))) {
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
