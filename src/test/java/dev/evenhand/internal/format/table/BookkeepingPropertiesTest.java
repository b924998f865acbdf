package dev.evenhand.internal.format.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.evenhand.model.Instance;
import dev.evenhand.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A clean table with bookkeeping added is read the same, or each line that was let in is named in a question or a warning. */
class BookkeepingPropertiesTest {
    private static final List<String> PEOPLE = List.of("Ann", "Bob", "Ida", "Cyrus", "Dee Dee", "Max Roth");
    private static final List<String> THINGS = List.of("sofa", "Totem", "desk lamp", "piano", "Summer house", "rug");

    /** A line of bookkeeping, made from the values that it runs across and the position. */
    private record Extra(List<String> labels, BiFunction<int[], Integer, String> cell) {}

    private final Random random = new Random(16);

    private final List<Extra> extras = List.of(
            new Extra(
                    List.of("Total", "Sum", "TOTAL:", "Total points", "Together", ""),
                    (values, at) -> "" + IntStream.of(values).sum()),
            new Extra(
                    List.of("Average", "Mean score", "Typical"),
                    (values, at) -> String.format(
                            Locale.ROOT, "%.2f", IntStream.of(values).average().orElseThrow())),
            new Extra(
                    List.of("Highest", "Top bid"),
                    (values, at) -> "" + IntStream.of(values).max().orElseThrow()),
            new Extra(List.of("ID", "Student ID", "Item no.", "Badge"), (values, at) -> "" + (20_411 + 17 * at)),
            new Extra(
                    List.of("Notes", "Comments", "Whereabouts", "Anything else to tell us?"),
                    (values, at) -> List.of("by the door", "see the letter", "").get(at % 3)),
            new Extra(List.of("Date", "Last seen"), (values, at) -> "2026-03-1" + at),
            new Extra(List.of("Contact"), (values, at) -> "p" + at + "@example.org"),
            new Extra(List.of("Spare", "Notes", ""), (values, at) -> ""));

    @Test
    void bookkeepingIsPassedOverOrQuestioned() {
        int same = 0;
        for (int round = 0; round < 3000; round++) {
            boolean byAgent = random.nextBoolean();
            List<String> rows = (byAgent ? PEOPLE : THINGS).subList(0, 3 + random.nextInt(4));
            List<String> columns = (byAgent ? THINGS : PEOPLE).subList(0, 3 + random.nextInt(4));
            int[][] values = rows.stream()
                    .map(row -> random.ints(columns.size(), 20, 90).toArray())
                    .toArray(int[][]::new);
            List<List<String>> cells = new ArrayList<>();
            cells.add(new ArrayList<>(Stream.concat(Stream.of(byAgent ? "heir" : "item"), columns.stream())
                    .toList()));
            IntStream.range(0, rows.size())
                    .forEach(row -> cells.add(new ArrayList<>(Stream.concat(
                                    Stream.of(rows.get(row)),
                                    IntStream.of(values[row]).mapToObj(String::valueOf))
                            .toList())));
            Instance clean = TableSamples.read(text(cells));
            List<String> added = addBookkeeping(cells, values);
            List<String> doubts = new ArrayList<>();
            try {
                Instance read = TableSamples.read(text(cells), "", doubts);
                same += read.equals(clean) ? 1 : 0;
                if (!read.equals(clean)) {
                    assertThat(added)
                            .as("%s%n%s", text(cells), doubts)
                            .anyMatch(label -> String.join(" ", doubts).contains('"' + label + '"'));
                }
            } catch (InvalidInputException question) {
                assertThat(question).message().as(text(cells)).containsPattern("row \\d+, column [A-Z]");
            }
        }
        assertThat(same).isGreaterThan(300);
    }

    private List<String> addBookkeeping(List<List<String>> cells, int[][] values) {
        List<String> labels = new ArrayList<>();
        for (int left = random.nextInt(3); left > 0; left--) {
            Extra extra = pick(extras);
            labels.add(pick(extra.labels));
            cells.add(new ArrayList<>(Stream.concat(
                            Stream.of(labels.get(labels.size() - 1)),
                            IntStream.range(0, values[0].length)
                                    .mapToObj(column -> extra.cell.apply(
                                            Stream.of(values)
                                                    .mapToInt(row -> row[column])
                                                    .toArray(),
                                            column)))
                    .toList()));
        }
        for (int left = random.nextInt(3); left > 0; left--) {
            Extra extra = pick(extras);
            labels.add(pick(extra.labels));
            int position = random.nextInt(cells.get(0).size() + 1);
            for (int row = 0; row < cells.size(); row++) {
                cells.get(row)
                        .add(
                                position,
                                row == 0
                                        ? labels.get(labels.size() - 1)
                                        : row <= values.length ? extra.cell.apply(values[row - 1], row - 1) : "");
            }
        }
        if (random.nextInt(4) == 0) {
            cells.add(0, List.of("The house on the hill"));
        }
        return labels;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String text(List<List<String>> cells) {
        return cells.stream().map(row -> String.join(",", row)).collect(Collectors.joining("\n"));
    }
}
