package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.grid.Grid;
import dev.evenhand.internal.format.reading.Instructions;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names of the agents or of the goods, as the tables of one division spell them. */
final class Roster {
    /** The position of a name whose row or column is ignored. */
    static final int IGNORED = -1;

    private static final int UNKNOWN = -2;
    private static final Pattern SPACES = Pattern.compile("[\\h\\s]+");
    private static final Pattern FULL_STOP = Pattern.compile("\\.(?= |$)");

    final String noun;
    private final List<String> names = new ArrayList<>();
    private final List<Supplier<String>> places = new ArrayList<>();
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> alike = new HashMap<>();
    private final Map<String, String> aliases = new HashMap<>();
    private final Set<String> ambiguous = new HashSet<>();
    private final Set<String> ignored = new HashSet<>();

    Roster(String noun) {
        this.noun = noun;
    }

    static Roster of(String noun, List<String> names) {
        Roster roster = new Roster(noun);
        names.forEach(name -> roster.append(name, () -> ""));
        return roster;
    }

    /** Names that share this are more likely one name and a slip than two. */
    static String likeness(String name) {
        return FULL_STOP.matcher(Instructions.loose(name)).replaceAll("");
    }

    private static String spaced(String name) {
        return SPACES.matcher(Names.key(name)).replaceAll(" ");
    }

    private int append(String name, Supplier<String> place) {
        exact.put(Names.key(name), names.size());
        if (alike.putIfAbsent(likeness(name), names.size()) != null) {
            ambiguous.add(likeness(name));
        }
        names.add(name);
        places.add(place);
        return names.size() - 1;
    }

    /** Adds the name of a line, which no other line may have. */
    int addOnce(String name, Line line) {
        requireName(name, line::error, line.handle());
        Integer first = exact.get(name);
        if (first != null) {
            throw line.error("the " + noun + " " + Words.quote(name) + " is already in "
                    + places.get(first).get() + ". Give each " + noun + " its own name.");
        }
        return append(name, line::handle);
    }

    /** The position of a name in a column that repeats names. It is added if it is new. */
    int add(String name, Line line, int at) {
        Integer known = exact.get(name);
        if (known != null) {
            return known;
        }
        requireName(name, complaint -> line.error(at, complaint), line.grid.handle(true, line.row(at)));
        Integer similar = alike.get(likeness(name));
        if (similar == null) {
            return append(name, () -> line.place(at));
        }
        if (!spaced(name).equals(spaced(names.get(similar)))) {
            throw line.error(
                    at,
                    "the " + noun + " " + Words.quote(name) + " differs from " + Words.quote(names.get(similar))
                            + " in " + places.get(similar).get()
                            + " only in case or a full stop. Spell them alike, or give them clearly different names.");
        }
        exact.put(name, similar);
        return similar;
    }

    private void requireName(String name, Function<String, InvalidInputException> error, String handle) {
        if (name.isEmpty()) {
            throw error.apply("the " + noun + " has no name. Fill it in, or pass over it with "
                    + Mentions.of(Setting.IGNORE, handle) + ".");
        }
    }

    void alias(String alias, String name) {
        if (!alias.isEmpty()
                && !aliases.computeIfAbsent(likeness(alias), unused -> name).equals(name)) {
            aliases.put(likeness(alias), "");
        }
    }

    void ignore(String name) {
        ignored.add(likeness(name));
    }

    private int lookUp(String name) {
        Integer found = exact.get(name);
        if (found != null) {
            return found;
        }
        String likeness = likeness(name);
        if (alike.containsKey(likeness)) {
            return ambiguous.contains(likeness) ? UNKNOWN : alike.get(likeness);
        }
        return exact.getOrDefault(aliases.getOrDefault(likeness, ""), ignored.contains(likeness) ? IGNORED : UNKNOWN);
    }

    boolean knows(String name) {
        return !name.isEmpty() && lookUp(name) != UNKNOWN;
    }

    /** The position of a name that another table has given, or {@link #IGNORED}. */
    int find(String name, Supplier<String> place) {
        int found = lookUp(name);
        if (found == UNKNOWN) {
            throw new InvalidInputException(place.get() + ": no " + noun + " is named " + Words.quote(name) + ". "
                    + Words.suggestion(name, names));
        }
        return found;
    }

    /** The names in a cell that lists some. */
    List<String> split(String cell) {
        if (knows(cell)) {
            return List.of(cell);
        }
        if (Vocabulary.namesNothing(cell)) {
            return List.of();
        }
        return Pattern.compile("[;\\n|]")
                .splitAsStream(cell)
                .map(Grid::clean)
                .flatMap(part -> knows(part)
                        ? Stream.of(part)
                        : Pattern.compile(",| and | & ").splitAsStream(part))
                .map(Grid::clean)
                .flatMap(part -> !knows(part) && Stream.of(part.split(" +", -1)).allMatch(this::knows)
                        ? Stream.of(part.split(" +", -1))
                        : Stream.of(part))
                .filter(part -> !part.isEmpty())
                .toList();
    }

    boolean isListedIn(String cell) {
        return split(cell).stream().anyMatch(this::knows);
    }

    String get(int position) {
        return names.get(position);
    }

    int size() {
        return names.size();
    }

    List<String> names() {
        return List.copyOf(names);
    }

    /** Such as "3 agents (Ann, Bob and Cy)". */
    String described() {
        return Words.count(names.size(), noun) + " ("
                + Words.list(names.stream().map(Words::printable).toList()) + ")";
    }
}
