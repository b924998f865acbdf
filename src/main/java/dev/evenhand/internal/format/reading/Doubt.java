package dev.evenhand.internal.format.reading;

import dev.evenhand.internal.format.grid.Grid;
import dev.evenhand.internal.text.Mentions;
import dev.evenhand.model.Setting;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Something that could be read in several ways, and the setting for each.
 *
 * @param text whole sentences, which name no setting
 */
public record Doubt(Place place, String text, List<Way> ways) {
    /** Where in a file. Row 0 is no row in particular, and column -1 no column. */
    public record Place(String source, String sheet, int row, int column) {
        public static final Place WHOLE = new Place("", "", 0, -1);
        static final Comparator<Place> READING_ORDER =
                Comparator.comparingInt(Place::row).thenComparingInt(Place::column);

        String cell() {
            return Stream.of(row > 0 ? "row " + row : "", column < 0 ? "" : "column " + Grid.letters(column))
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", "));
        }
    }

    /** One reading, whose meaning completes "if". */
    public record Way(String meaning, List<Map.Entry<Setting, String>> settings) {
        public static Way of(String meaning, Setting setting, String... texts) {
            return new Way(
                    meaning,
                    Stream.of(texts.length == 0 ? new String[] {""} : texts)
                            .map(text -> Map.entry(setting, text))
                            .toList());
        }

        public Way and(Setting setting, String text) {
            return new Way(
                    meaning,
                    Stream.concat(settings.stream(), Stream.of(Map.entry(setting, text)))
                            .toList());
        }

        private String phrase() {
            return settings.stream()
                            .map(given -> Mentions.of(given.getKey(), given.getValue()))
                            .collect(Collectors.joining(" "))
                    + " if " + meaning;
        }
    }

    public Doubt(Place place, String text, Way... ways) {
        this(place, text, List.of(ways));
    }

    public String messageWithSource() {
        return (place.source.isEmpty() ? "" : place.source + ": ") + message();
    }

    /** With the cell before it and the settings after it. */
    public String message() {
        List<String> phrases = ways.stream().map(Way::phrase).toList();
        int last = phrases.size() - 1;
        String mend = last < 0
                ? ""
                : " Use " + String.join(", ", phrases.subList(0, last)) + (last > 0 ? ", or " : "") + phrases.get(last)
                        + ".";
        return (place.cell().isEmpty() ? "" : place.cell() + ": ") + text + mend;
    }
}
