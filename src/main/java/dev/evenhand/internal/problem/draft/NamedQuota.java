package dev.evenhand.internal.problem.draft;

import dev.evenhand.internal.problem.limit.Quota;
import dev.evenhand.internal.text.Maxima;
import dev.evenhand.internal.text.Names;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A quota by names. Without agents or goods it covers them all. */
public record NamedQuota(
        String name,
        @Nullable List<String> agents,
        @Nullable List<String> goods,
        int min,
        int max,
        boolean orNone) {
    Quota build(Names agentNames, Names goodNames, String place) {
        if (name.isBlank()) {
            throw new InvalidInputException(
                    place + ": the name is empty. Give the quota a name, or leave the field out.");
        }
        if (min < 0 || max < 0) {
            throw new InvalidInputException(
                    place + ": " + Math.min(min, max) + " is negative. Give a count of 0 or more.");
        }
        if (min > max) {
            throw new InvalidInputException(place + ": in " + Words.quote(name) + ", min " + min + " is above max "
                    + max + ", which is a contradiction. Lower min or raise max.");
        }
        Maxima.check("copies in " + place, Math.max(min, max == Quota.UNLIMITED ? 0 : max), Maxima.COPIES);
        BitSet covered = new BitSet();
        Arrays.stream(members(agents, agentNames, place + ".agents")).forEach(covered::set);
        return new Quota(name, covered, members(goods, goodNames, place + ".goods"), min, max, orNone);
    }

    private static int[] members(@Nullable List<String> named, Names all, String place) {
        return named == null ? IntStream.range(0, all.size()).toArray() : all.setOf(named, place);
    }
}
