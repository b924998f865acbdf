package dev.evenhand.internal.format.grid;

import dev.evenhand.internal.text.Maxima;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Turns the XML of one sheet into a grid. */
final class SheetCells implements Archive.Listener {
    private static final MathContext SHOWN_DIGITS = new MathContext(15);
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");
    private static final int COLUMNS = 1 << 14;
    private static final int LETTERS = 26;
    private static final LocalDateTime DAY_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();
    private static final LocalDateTime DAY_ZERO_OF_1904 =
            LocalDate.of(1904, 1, 1).atStartOfDay();
    private static final double LAST_DAY = 2_958_465;

    private final Workbooks book;
    private final Grid grid;
    private final boolean trustsZeros;
    private int row;
    private int column;
    private boolean inRow;
    private boolean sawZeroResult;
    private boolean sawOtherResult;

    SheetCells(Workbooks book, String name, boolean trustsZeros) {
        this.book = book;
        this.trustsZeros = trustsZeros;
        grid = new Grid(name, false);
    }

    boolean hasOnlyZeroResults() {
        return sawZeroResult && !sawOtherResult;
    }

    Grid finished() {
        if (inRow) {
            grid.endRow(row);
            inRow = false;
        }
        return grid;
    }

    @Override
    public void open(String element, XMLStreamReader xml) throws XMLStreamException {
        switch (element) {
            case "row" -> startRow(xml);
            case "c" -> readCell(xml);
            case "col" -> {
                if (Archive.isOn(xml, "hidden")) {
                    grid.appearance.hiddenColumns.set(
                            Integer.parseInt(Archive.attribute(xml, "min")) - 1,
                            Math.min(COLUMNS, Integer.parseInt(Archive.attribute(xml, "max"))));
                }
            }
            case "mergeCell" -> {
                Matcher range = RANGE.matcher(Archive.attribute(xml, "ref"));
                if (range.matches()) {
                    grid.appearance.merge(new Appearance.Merge(
                            Integer.parseInt(range.group(2)),
                            columnOf(range.group(1)),
                            Math.min(row, Integer.parseInt(range.group(4))),
                            columnOf(range.group(3))));
                }
            }
            default -> {}
        }
    }

    private void startRow(XMLStreamReader xml) throws XMLStreamException {
        String reference = Archive.attribute(xml, "r");
        // Drawings in a sheet have an element of this name too, which holds text and no cells.
        if (String.valueOf(xml.getNamespaceURI()).contains("drawingml")) {
            return;
        }
        int next = reference.isEmpty() ? row + 1 : Integer.parseInt(reference);
        if (next <= row || next > TableCapacity.LINES) {
            throw new XMLStreamException("Row " + next + " is out of place.");
        }
        if (inRow) {
            grid.endRow(row);
        }
        row = next;
        column = 0;
        inRow = true;
        grid.appearance.hiddenRows.set(row, Archive.isOn(xml, "hidden"));
    }

    private static int columnOf(String reference) {
        int number = 0;
        for (int k = 0; k < reference.length() && Character.isLetter(reference.charAt(k)) && number <= COLUMNS; k++) {
            number = number * LETTERS + Character.toUpperCase(reference.charAt(k)) - 'A' + 1;
        }
        return number - 1;
    }

    private void readCell(XMLStreamReader xml) throws XMLStreamException {
        String reference = Archive.attribute(xml, "r");
        int at = reference.isEmpty() ? column : columnOf(reference);
        if (!inRow || at < column || at >= COLUMNS) {
            throw new XMLStreamException("The cell " + reference + " is out of place.");
        }
        book.cells += at - column + 1;
        TableCapacity.checkCells(book.cells);
        for (; column < at; column++) {
            grid.addText("");
        }
        String type = Archive.attribute(xml, "t");
        int style = Integer.parseInt("0" + Archive.attribute(xml, "s"));
        String formula = null;
        String value = "";
        while (xml.nextTag() == XMLStreamReader.START_ELEMENT) {
            switch (xml.getLocalName()) {
                case "f" -> formula = xml.getElementText();
                case "v" -> value = xml.getElementText();
                default -> value += richText(xml);
            }
        }
        if (book.styles.isStruck(style) && !value.isEmpty()) {
            grid.appearance.strike(row, column);
        }
        add(type, value, formula, style);
        column++;
    }

    private void add(String type, String value, @Nullable String formula, int style) {
        boolean isNumber = type.isEmpty() || type.equals("n");
        if (formula != null && isNumber) {
            sawZeroResult |= value.equals("0");
            sawOtherResult |= !value.equals("0") && !value.isEmpty();
            if (value.isEmpty() || !trustsZeros) {
                grid.addText("=" + formula);
                return;
            }
        }
        if (value.isEmpty()) {
            grid.addText(type.equals("e") ? "#N/A" : "");
        } else if (!isNumber) {
            grid.addText(
                    switch (type) {
                        case "s" -> book.strings.get(Integer.parseInt(value.strip()));
                        case "b" -> String.valueOf(value.equals("1") || value.equals("true"));
                        case "d" -> value.replace("T00:00:00", "");
                        case "str" -> unescaped(value);
                        default -> value;
                    });
        } else if (book.styles.isDate(style) && Math.abs(Double.parseDouble(value)) <= LAST_DAY) {
            long seconds =
                    Math.round(Double.parseDouble(value) * Duration.ofDays(1).toSeconds());
            grid.addText((book.countsFrom1904 ? DAY_ZERO_OF_1904 : DAY_ZERO)
                    .plusSeconds(seconds)
                    .toString()
                    .replaceFirst("T00:00$", ""));
        } else {
            Maxima.check("characters in a cell", value.length(), TableCapacity.CELL_CHARACTERS);
            grid.addNumber(asTyped(new BigDecimal(value.strip()), formula != null));
        }
    }

    /** The text up to the end of this element, without the guides to pronunciation. */
    static String richText(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean inGuide = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals("t")) {
                String run = xml.getElementText();
                text.append(inGuide ? "" : run);
            } else if (event == XMLStreamReader.START_ELEMENT || event == XMLStreamReader.END_ELEMENT) {
                depth += event == XMLStreamReader.START_ELEMENT ? 1 : -1;
                inGuide ^= xml.getLocalName().equals("rPh");
            }
        }
        return unescaped(text.toString());
    }

    /** A workbook writes the characters that XML lacks as _x000D_ and the like. */
    private static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    /** A workbook stores 1.1 as 1.1000000000000001, and the result of 0.1 + 0.2 as 0.30000000000000004. */
    private static String asTyped(BigDecimal stored, boolean computed) {
        if (stored.scale() == 0 || Math.abs((long) stored.scale()) > Maxima.DIGITS) {
            return stored.toString();
        }
        BigDecimal shown = stored.round(SHOWN_DIGITS);
        return (computed || shown.doubleValue() == stored.doubleValue() ? shown : stored)
                .stripTrailingZeros()
                .toPlainString();
    }
}
