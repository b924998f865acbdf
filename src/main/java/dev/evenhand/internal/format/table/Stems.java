package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.grid.Grid;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Headings that share a question, as the grid of a form gives them: "Rank the projects [Bridge]". */
final class Stems {
    private static final Pattern PARTS = Pattern.compile("(?s)(.*?)\\s*(?:\\[(.+)\\]|\\(([^()]+)\\))|(.{12,}) - (.+)");

    private Stems() {}

    /** The question, or nothing. */
    static String of(String label) {
        Matcher parts = PARTS.matcher(label);
        return !parts.matches() ? "" : parts.group(1) != null ? parts.group(1) : parts.group(4);
    }

    /** What the question asks about. */
    static String item(String label) {
        Matcher parts = PARTS.matcher(label);
        return !parts.matches()
                ? label
                : Grid.clean(Stream.of(2, 3, 5)
                        .map(parts::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow());
    }

    /** The questions that head several of these lines. */
    static Set<String> shared(List<Line> lines) {
        Set<String> seen = new HashSet<>();
        return lines.stream()
                .map(line -> of(line.label))
                .filter(stem -> !stem.isEmpty() && !seen.add(stem))
                .collect(Collectors.toSet());
    }
}
