package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.reading.Doubt.Way;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lines that say something of each agent, or of each good.
 *
 * @param owners for each position across the lines, the agent or good that it is about
 */
record Facts(Map<Line, Role> lines, Map<Integer, Integer> owners) {
    static final Facts NONE = new Facts(Map.of(), Map.of());

    private static final Pattern NO_LIMIT = Pattern.compile("(?i)unlimited|no limit|none|any|∞");

    List<Line> all(Role role) {
        return lines.keySet().stream().filter(line -> lines.get(line) == role).toList();
    }

    Optional<Line> one(Role role) {
        List<Line> found = all(role);
        if (found.size() > 1) {
            Line second = found.get(1);
            throw new InvalidInputException(second.doubt(
                            second.subject() + " gives " + role.gives + ", as "
                                    + found.get(0).shown() + " does.",
                            second.ignored(),
                            Way.of("it holds values", Setting.KEEP, second.typed()))
                    .message());
        }
        return found.stream().findFirst();
    }

    /** Refuses a role that says nothing of this side. */
    void allowOnly(Side side, Role... roles) {
        lines.forEach((line, role) -> {
            if (!List.of(roles).contains(role)) {
                throw line.error(line.shown() + " is about " + side + ", so it cannot give " + role.gives
                        + ". Choose among "
                        + Words.list(Stream.of(roles).map(Role::toString).toList()) + ".");
            }
        });
    }

    static boolean isGiven(Line line, int at) {
        return !line.text(at).isEmpty() && !Vocabulary.isNoAnswer(line.text(at));
    }

    static boolean isUnlimited(Line line, int at) {
        return NO_LIMIT.matcher(line.text(at)).matches();
    }

    /** The figure of each owner. One that stands on several rows must be the same on all. */
    <T extends Comparable<T>> Map<String, T> figures(Line line, Roster roster, IntFunction<@Nullable T> read) {
        Map<String, T> figures = new LinkedHashMap<>();
        owners.forEach((at, owner) -> {
            T figure = isGiven(line, at) ? read.apply(at) : null;
            if (figure != null) {
                putOnce(figures, roster.get(owner), roster.get(owner), figure, line, at);
            }
        });
        return figures;
    }

    static <T extends Comparable<T>> void putOnce(
            Map<String, T> figures, String key, String owner, T figure, Line line, int at) {
        T first = figures.putIfAbsent(key, figure);
        if (first != null && first.compareTo(figure) != 0) {
            throw line.error(
                    at,
                    Words.quote(line.label) + " is " + figure + " for " + Words.quote(owner) + ", but " + first
                            + " elsewhere. Give one figure, or use " + Mentions.of(Setting.KEEP, line.typed())
                            + " if these are values.");
        }
    }
}
