package dev.evenhand.internal.text;

import dev.evenhand.model.InvalidInputException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The names of the agents or of the goods. Two spellings that differ only in Unicode form are one name. */
public final class Names {
    private final String noun;
    private final List<String> list;
    private final Map<String, Integer> index = new HashMap<>();

    /** The noun is "agent" or "good", and the list is the field of that name in the plural. */
    public Names(String noun, List<String> names) {
        this.noun = noun;
        this.list = List.copyOf(names);
        for (int k = 0; k < list.size(); k++) {
            String name = list.get(k);
            if (name.isBlank()) {
                throw new InvalidInputException(
                        noun + "s[" + k + "]: the name is empty. Give every " + noun + " a name.");
            }
            Maxima.check("characters in " + noun + "s[" + k + "]", name.length(), Maxima.NAME_LENGTH);
            Integer first = index.putIfAbsent(key(name), k);
            if (first != null) {
                throw new InvalidInputException(noun + "s[" + k + "]: " + Words.quote(name) + " is already the name of "
                        + noun + "s[" + first + "]. Give each " + noun + " its own name.");
            }
        }
    }

    /** a1, a2 and so on for agents, g1, g2 and so on for goods. */
    public static List<String> numbered(String noun, int count) {
        List<String> names = new ArrayList<>(count);
        for (int k = 1; k <= count; k++) {
            names.add(noun.substring(0, 1) + k);
        }
        return names;
    }

    public static String key(String name) {
        for (int k = 0; k < name.length(); k++) {
            if (name.charAt(k) > 127) {
                return Normalizer.normalize(name, Normalizer.Form.NFC);
            }
        }
        return name;
    }

    public int size() {
        return list.size();
    }

    public String get(int position) {
        return list.get(position);
    }

    public List<String> list() {
        return list;
    }

    public List<String> of(int[] positions) {
        return Arrays.stream(positions).mapToObj(list::get).toList();
    }

    /** Something for each name, in order. */
    public <T> Map<String, T> map(IntFunction<T> value) {
        Map<String, T> values = new LinkedHashMap<>();
        list.forEach(name -> values.put(name, value.apply(values.size())));
        return Collections.unmodifiableMap(values);
    }

    /** The position of a name, or an error that names the place where it stood. */
    public int indexOf(String name, String place) {
        Integer found = index.get(key(name));
        if (found == null) {
            throw new InvalidInputException(
                    place + ": no " + noun + " is named " + Words.quote(name) + ". " + Words.suggestion(name, list));
        }
        return found;
    }

    /** The positions of a set of names, in order. */
    public int[] setOf(Collection<String> names, String place) {
        int[] positions =
                names.stream().mapToInt(name -> indexOf(name, place)).sorted().toArray();
        for (int k = 1; k < positions.length; k++) {
            if (positions[k] == positions[k - 1]) {
                throw new InvalidInputException(
                        place + ": " + Words.quote(get(positions[k])) + " is listed twice. List it once.");
            }
        }
        return positions;
    }
}
