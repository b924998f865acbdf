package dev.evenhand.internal.format.table;

import dev.evenhand.internal.format.grid.Grid;
import dev.evenhand.internal.format.grid.NumberCells;
import dev.evenhand.internal.format.grid.Numeral;
import dev.evenhand.internal.format.reading.Account;
import dev.evenhand.internal.format.reading.Desk;
import dev.evenhand.internal.format.reading.Doubt;
import dev.evenhand.internal.format.reading.Doubt.Way;
import dev.evenhand.internal.format.reading.Role;
import dev.evenhand.internal.text.Words;
import dev.evenhand.model.InvalidInputException;
import dev.evenhand.model.Setting;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row or a column with its label. Its cells go by their position across it in the grid. */
final class Line {
    private static final int SAMPLED = 2_000;
    private static final int JUDGED_BY = 40;
    private static final int LONGEST_TYPED = 40;
    private static final Pattern ADDRESS = Pattern.compile("[^@\\s]+@[^@\\s]+\\.\\w+");

    final Grid grid;
    final boolean isRow;
    final int index;
    final String label;
    final Heading heading;

    /** The positions of the cells that count. */
    final int[] across;

    final int labelAt;

    private @Nullable NumberCells numbers;

    Line(Grid grid, boolean isRow, int index, int labelAt, String label, int[] across) {
        this(grid, isRow, index, labelAt, label, Heading.of(label), across);
    }

    private Line(Grid grid, boolean isRow, int index, int labelAt, String label, Heading heading, int[] across) {
        this.grid = grid;
        this.isRow = isRow;
        this.index = index;
        this.labelAt = labelAt;
        this.label = label;
        this.heading = heading;
        this.across = across;
    }

    Line over(int[] positions) {
        return new Line(grid, isRow, index, labelAt, label, heading, positions);
    }

    Line at(int other) {
        return new Line(grid, isRow, other, labelAt, label, heading, across);
    }

    static int[] indices(List<Line> lines) {
        return lines.stream().mapToInt(line -> line.index).toArray();
    }

    static boolean isAddress(String text) {
        return text.indexOf('@') > 0 && ADDRESS.matcher(text).matches();
    }

    int row(int at) {
        return isRow ? index : at;
    }

    int column(int at) {
        return isRow ? at : index;
    }

    String text(int at) {
        return grid.label(row(at), column(at));
    }

    /** The first cells that are not empty, enough to judge the line by. */
    Stream<String> sample() {
        return Arrays.stream(across)
                .mapToObj(this::text)
                .filter(text -> !text.isEmpty())
                .limit(SAMPLED);
    }

    boolean isEmpty() {
        return sample().findAny().isEmpty();
    }

    boolean mostly(Predicate<String> test) {
        return sample().limit(JUDGED_BY)
                        .mapToInt(text -> test.test(text) ? 1 : -1)
                        .sum()
                > 0;
    }

    boolean holdsOnly(Predicate<String> test) {
        return !isEmpty() && sample().allMatch(test);
    }

    boolean holdsText() {
        return mostly(text -> !Numeral.isNumber(text) && !Vocabulary.isMark(text));
    }

    boolean holdsNumbers() {
        return sample().anyMatch(Numeral::isNumber);
    }

    boolean repeats() {
        return sample().distinct().count() < sample().count();
    }

    /** Near enough to compare lines; 0 where there is no number. */
    double figure(int at) {
        String text = text(at);
        double figure = text.isEmpty() ? 0 : Numeral.roughly(text);
        return Double.isNaN(figure) ? 0 : figure;
    }

    int count(int at) {
        return numbers().count(row(at), column(at));
    }

    BigDecimal amount(int at) {
        BigDecimal amount = numbers().signed(row(at), column(at));
        if (amount.signum() < 0) {
            throw error(at, Words.quote(text(at)) + " is negative. Give 0 or more.");
        }
        return amount;
    }

    private NumberCells numbers() {
        if (numbers == null) {
            int[] self = {index};
            numbers = new NumberCells(grid, isRow ? self : across, isRow ? across : self);
        }
        return numbers;
    }

    String place(int at) {
        return grid.place(row(at), column(at));
    }

    InvalidInputException error(int at, String complaint) {
        return grid.error(row(at), column(at), complaint);
    }

    InvalidInputException error(String complaint) {
        return error(labelAt, complaint);
    }

    Doubt doubt(String text, Way... ways) {
        return doubt(labelAt, text, ways);
    }

    Doubt doubt(int at, String text, Way... ways) {
        return new Doubt(new Doubt.Place(grid.source(), grid.name(), grid.number(row(at)), column(at)), text, ways);
    }

    /** How a setting names it by position. */
    String handle() {
        return grid.handle(isRow, index);
    }

    /** How a setting names it most readably. */
    String typed() {
        return label.isEmpty() || label.length() > LONGEST_TYPED || !label.equals(Words.printable(label))
                ? handle()
                : label;
    }

    /** How a sentence names it. */
    String shown() {
        return label.isEmpty() ? handle() : (isRow ? "the row " : "the column ") + Words.quote(label);
    }

    String subject() {
        return Words.capital(shown());
    }

    Way ignored() {
        return Way.of("it does not count", Setting.IGNORE, typed());
    }

    Way kept(Side side) {
        return Way.of("it is " + side.one, Setting.KEEP, typed());
    }

    Way as(Role role) {
        return Way.of("it gives " + role.gives, Setting.ROLE, typed() + "=" + role);
    }

    Way asBudget() {
        return Way.of("it gives sizes, and a bundle's total is limited", Setting.BUDGET, typed() + "=MIN..MAX");
    }

    /** A name that is kept among the values has its usual meaning in a list. */
    @Nullable
    Role told(Desk desk) {
        Role told = desk.instructions.of(handle(), label);
        return told == Role.VALUES && grid.isList() ? null : told;
    }

    void cast(Desk desk, Role role, String why) {
        desk.account.cast(new Account.Casting(grid, isRow, index, label, handle(), role, why));
    }
}
