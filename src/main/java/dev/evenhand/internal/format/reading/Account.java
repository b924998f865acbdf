package dev.evenhand.internal.format.reading;

import dev.evenhand.internal.format.grid.Grid;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How one file was read: what each part became, what was passed over, and what is in doubt. */
public final class Account {
    /**
     * What a row or column became, and why.
     *
     * @param handle how a setting names it
     */
    public record Casting(Grid grid, boolean isRow, int index, String label, String handle, Role role, String why) {}

    private final List<String> sentences = new ArrayList<>();
    private final Map<List<Object>, Casting> castings = new LinkedHashMap<>();
    private final Map<String, Role> sheets = new LinkedHashMap<>();
    private final List<String> passedOver = new ArrayList<>();
    private final List<Doubt> warnings = new ArrayList<>();
    private final List<Doubt> questions = new ArrayList<>();
    private @Nullable Grid values;
    private @Nullable Doubt asked;
    private @Nullable String rowsAre;

    public void say(String sentence) {
        sentences.add(sentence);
    }

    /** Says what the others build on. */
    public void sayFirst(List<String> opening) {
        sentences.addAll(0, opening);
    }

    public void passOver(String what) {
        passedOver.add(what);
    }

    /** A later casting of the same line replaces this one. */
    public void cast(Casting casting) {
        castings.put(List.of(casting.grid, casting.isRow, casting.index), casting);
    }

    public void cast(String sheet, Role role) {
        sheets.put(sheet, role);
    }

    public void readValuesFrom(Grid grid) {
        values = grid;
    }

    public void warn(Doubt doubt) {
        warnings.add(doubt);
    }

    /** Holds a question until {@link #settle}, so that the first in the table is the one that is asked. */
    public void hold(Doubt question) {
        questions.add(question);
    }

    public void settle() {
        if (!questions.isEmpty()) {
            throw refusal();
        }
    }

    /** Asks a held question if it is about this row or an earlier one. */
    public void settleUpTo(int row) {
        if (questions.stream().anyMatch(question -> question.place().row() <= row)) {
            throw refusal();
        }
    }

    public boolean isPassedOver(Grid grid, boolean isRow, int index) {
        Casting casting = castings.get(List.of(grid, isRow, index));
        return casting != null && casting.role == Role.IGNORE;
    }

    /** The error that puts this question, or one that is held and stands before it. */
    public InvalidInputException ask(Doubt question) {
        hold(question);
        return refusal();
    }

    private InvalidInputException refusal() {
        questions.sort(Comparator.comparing(Doubt::place, Doubt.Place.READING_ORDER));
        asked = questions.get(0);
        return new InvalidInputException(asked.message());
    }

    /** The question that ended the reading. */
    public Optional<Doubt> asked() {
        return Optional.ofNullable(asked);
    }

    /** Notes what the rows of the values are: agents, goods or pairs. */
    public void readRowsAs(String plural) {
        rowsAre = plural;
    }

    public @Nullable String rowsAre() {
        return rowsAre;
    }

    public List<Doubt> questions() {
        return Collections.unmodifiableList(questions);
    }

    public List<Doubt> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    public Collection<Casting> castings() {
        return Collections.unmodifiableCollection(castings.values());
    }

    public Map<String, Role> sheets() {
        return Collections.unmodifiableMap(sheets);
    }

    public Optional<Grid> values() {
        return Optional.ofNullable(values);
    }

    /** The account as it stands above a result. It is empty if no table was read. */
    public List<String> summary() {
        List<String> summary = new ArrayList<>(sentences);
        List<String> passed = new ArrayList<>(passedOver);
        castings.values().stream()
                .filter(line -> line.role == Role.IGNORE)
                .forEach(line -> passed.add(named(line) + (line.why.isEmpty() ? "" : " (" + line.why + ")")));
        if (!passed.isEmpty()) {
            summary.add("Passed over: " + Words.list(passed) + ".");
        }
        if (!summary.isEmpty()) {
            warnings.forEach(doubt -> summary.add("Check: " + doubt.text()));
        }
        return summary;
    }

    private String named(Casting line) {
        return (line.label.isEmpty()
                        ? line.handle
                        : (line.isRow ? "the row " : "the column ") + Words.quote(line.label))
                + (line.grid.equals(values) || line.grid.name().isEmpty() || line.label.isEmpty()
                        ? ""
                        : " of the sheet " + Words.quote(line.grid.name()));
    }
}
