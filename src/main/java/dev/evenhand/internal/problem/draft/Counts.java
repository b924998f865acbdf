package dev.evenhand.internal.problem.draft;

import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A count that is the same for all agents or goods, or is given by name. */
public record Counts(@Nullable Integer shared, Map<String, Integer> byName) {
    public static final Counts UNSET = new Counts(null, Map.of());

    public static Counts of(int shared) {
        return new Counts(shared, Map.of());
    }

    public static Counts of(Map<String, Integer> byName) {
        return new Counts(null, new LinkedHashMap<>(byName));
    }

    public boolean isSet() {
        return shared != null || !byName.isEmpty();
    }

    int[] spread(Names names, int otherwise, String place) {
        int[] counts = new int[names.size()];
        Arrays.fill(counts, shared == null ? otherwise : checked(shared, place));
        byName.forEach((name, count) ->
                counts[names.indexOf(name, place)] = checked(count, place + "." + Words.printable(name)));
        return counts;
    }

    private static int checked(int count, String place) {
        if (count < 0 || count > Maxima.COPIES) {
            throw new InvalidInputException(
                    place + ": " + count + " is out of range. Give a whole number from 0 to " + Maxima.COPIES + ".");
        }
        return count;
    }
}
