package dev.evenhand.internal.format;

import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Doubt;
import dev.evenhand.internal.format.reading.Doubt.Way;
import dev.evenhand.internal.problem.Problem;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.Setting;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Warns where a table has more copies than can be given out, and names the settings that change this. */
final class Surplus {
    private Surplus() {}

    static void warn(Problem problem, Desk desk) {
        long places = IntStream.range(0, problem.goodCount())
                .mapToLong(problem::copies)
                .sum();
        problem.categories().stream()
                .filter(category ->
                        !problem.leftovers() && !problem.hasChores() && category.goods().length == problem.goodCount())
                .mapToLong(load -> Arrays.stream(load.max()).asLongStream().sum())
                .filter(room -> room < places)
                .min()
                .ifPresent(room -> desk.account.warn(new Doubt(
                        Doubt.Place.WHOLE,
                        "All " + places + " places must be filled, but the agents take only " + room + ".",
                        Way.of("some may stay empty", Setting.LEFTOVERS))));
        IntStream.range(0, problem.goodCount())
                .filter(good -> !problem.leftovers() && problem.supply(good) < problem.copies(good))
                .findFirst()
                .ifPresent(good -> desk.account.warn(new Doubt(
                        Doubt.Place.WHOLE,
                        "All " + problem.copies(good) + " copies of "
                                + Words.quote(problem.goodNames().get(good))
                                + " must be given out, but the agents can hold only " + problem.supply(good) + ".",
                        Way.of("one agent may hold several", Setting.COPIES_PER_AGENT, "any"),
                        Way.of("some may stay unallocated", Setting.LEFTOVERS))));
    }
}
