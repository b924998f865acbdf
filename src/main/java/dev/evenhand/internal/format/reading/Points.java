package dev.evenhand.internal.format.reading;

import dev.evenhand.internal.text.Settings;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Setting;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What ranks are worth, and what becomes of a good with no rank. */
public record Points(List<Entry> given, boolean forbidsMissing) {
    public static Points of(Settings settings) {
        return new Points(
                settings.entries(Setting.POINTS).stream()
                        .map(text -> Entry.parse(Setting.POINTS, text, settings.isOn(Setting.NEGATIVE_AS_ZERO)))
                        .toList(),
                settings.choice(Setting.MISSING, new String[] {"zero", "forbidden"})
                        .equals(Optional.of("forbidden")));
    }

    /** An entry for each rank, best first. Without points they count down to 1. */
    public List<Entry> forRanks(int depth, Account account) {
        if (given.isEmpty()) {
            return IntStream.range(0, depth)
                    .mapToObj(rank -> Entry.of(BigDecimal.valueOf(depth - (long) rank)))
                    .toList();
        }
        if (given.size() < depth) {
            account.warn(new Doubt(
                    Doubt.Place.WHOLE,
                    "The points give " + Words.count(given.size(), "number") + " for " + Words.count(depth, "rank")
                            + ". The later ranks are worth 0."));
        }
        return IntStream.range(0, depth)
                .mapToObj(rank -> rank < given.size() ? given.get(rank) : Entry.of(BigDecimal.ZERO))
                .toList();
    }

    public void warnUnlessAnyMissing(boolean anyMissing, Account account) {
        if (forbidsMissing && !anyMissing) {
            account.warn(new Doubt(
                    Doubt.Place.WHOLE,
                    "No agent leaves a good out, so forbidding the missing goods forbids nothing.",
                    Doubt.Way.of(
                            "the last rank or category stands for a conflict", Setting.POINTS, "N,...,forbidden")));
        }
    }
}
