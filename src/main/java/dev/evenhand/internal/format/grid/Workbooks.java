package dev.evenhand.internal.format.grid;

import static java.util.Objects.requireNonNull;

import dev.evenhand.model.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the sheets of an xlsx workbook. The light libraries tell nothing of merged or hidden cells and refuse sound files, and Apache POI takes longer to start than most instances take to solve. */
final class Workbooks {
    private record Tab(String name, String link, boolean hidden) {}

    final List<String> strings = new ArrayList<>();
    final CellStyles styles = new CellStyles();
    boolean countsFrom1904;
    long cells;
    private final List<Tab> tabs = new ArrayList<>();
    private boolean asksForCalculation;

    private Workbooks() {}

    /** The sheets that are not empty, until so many are visible. */
    static List<Grid> read(byte[] bytes, int most) {
        try (Archive archive = new Archive(bytes)) {
            return new Workbooks().sheets(archive, most);
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // Damage shows as many kinds of unchecked exception.
            throw new InvalidInputException(
                    "The file is damaged, or is an archive other than an xlsx workbook (such as .ods or .zip). Open it in a spreadsheet and save it as .xlsx or CSV.",
                    e);
        }
    }

    private List<Grid> sheets(Archive archive, int most) throws IOException, XMLStreamException {
        String main = archive.linksFrom("").values().stream()
                .filter(link -> link.kind().equals("officeDocument"))
                .findFirst()
                .orElseThrow()
                .part();
        archive.read(main, this::readTabs);
        Map<String, Archive.Link> links = archive.linksFrom(main);
        for (Archive.Link link : links.values()) {
            if (link.kind().equals("styles") && archive.has(link.part())) {
                archive.read(link.part(), styles);
            } else if (link.kind().equals("sharedStrings") && archive.has(link.part())) {
                archive.read(link.part(), this::readString);
            }
        }
        List<Grid> grids = new ArrayList<>();
        Set<String> parts = new HashSet<>();
        int visible = 0;
        for (Tab tab : tabs) {
            String part = requireNonNull(links.get(tab.link)).part();
            if (!parts.add(part)) {
                throw new IOException("Two sheets share " + part);
            }
            if (visible < most) {
                Grid grid = sheet(archive, tab.name, part);
                grid.appearance.hidden = tab.hidden;
                grid.appearance.commented = archive.hasLinks(part)
                        && archive.linksFrom(part).values().stream()
                                .anyMatch(link -> link.kind().equals("comments"));
                if (grid.height() > 0) {
                    grids.add(grid);
                    visible += tab.hidden ? 0 : 1;
                }
            }
        }
        return grids;
    }

    /** A program that cannot calculate writes 0 for every formula, and asks for a calculation on opening. */
    private Grid sheet(Archive archive, String name, String part) throws IOException, XMLStreamException {
        long before = cells;
        SheetCells sheet = new SheetCells(this, name, true);
        archive.read(part, sheet);
        if (asksForCalculation && sheet.hasOnlyZeroResults()) {
            cells = before;
            sheet = new SheetCells(this, name, false);
            archive.read(part, sheet);
        }
        return sheet.finished();
    }

    private void readTabs(String element, XMLStreamReader xml) {
        switch (element) {
            case "sheet" ->
                tabs.add(new Tab(
                        Archive.attribute(xml, "name"),
                        Archive.attribute(xml, "id"),
                        Archive.attribute(xml, "state").matches("hidden|veryHidden")));
            case "workbookPr" -> countsFrom1904 |= Archive.isOn(xml, "date1904");
            case "calcPr" -> asksForCalculation = Archive.isOn(xml, "fullCalcOnLoad");
            default -> {}
        }
    }

    private void readString(String element, XMLStreamReader xml) throws XMLStreamException {
        if (element.equals("si")) {
            TableCapacity.checkCells(strings.size());
            strings.add(SheetCells.richText(xml));
        }
    }
}
