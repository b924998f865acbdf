package dev.evenhand.internal.format.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds pairs of names that differ by one letter. */
final class Slips {
    private static final Pattern LONG_WORD = Pattern.compile("\\p{L}{5,}");
    private static final int MOST_NAMES = 2_000;

    private static final int MOST_PAIRS = 8;

    private Slips() {}

    static List<List<String>> among(List<String> names) {
        Set<List<String>> pairs = new LinkedHashSet<>();
        Map<String, String> byRemnant = new HashMap<>();
        for (String name : names.subList(0, Math.min(names.size(), MOST_NAMES))) {
            for (String remnant : remnants(Roster.likeness(name))) {
                String other = byRemnant.putIfAbsent(remnant, name);
                if (other != null && !other.equals(name)) {
                    pairs.add(List.of(other, name));
                }
            }
        }
        return pairs.stream().limit(MOST_PAIRS).toList();
    }

    /** The name, and the name without each letter of a long word. "Room A" and "Room B" share none. */
    private static List<String> remnants(String name) {
        List<String> remnants = new ArrayList<>(List.of(name));
        Matcher word = LONG_WORD.matcher(name);
        while (word.find()) {
            for (int k = word.start() + 1; k < word.end(); k++) {
                remnants.add(name.substring(0, k) + name.substring(k + 1));
            }
        }
        return remnants;
    }
}
