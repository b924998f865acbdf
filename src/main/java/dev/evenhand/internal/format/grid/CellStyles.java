package dev.evenhand.internal.format.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamReader;

/** Which of a workbook's styles show a date, and which strike text out. */
final class CellStyles implements Archive.Listener {
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[^0#]*[dmyhs][^#]*");

    /** The numbers of the formats of dates and times that are built in: Western, East Asian and Thai. */
    private static final int[][] BUILT_IN_DATES = {{14, 22}, {45, 47}, {27, 36}, {50, 58}, {71, 81}};

    private final Map<String, String> formats = new HashMap<>();
    private final BitSet struckFonts = new BitSet();
    private final BitSet dates = new BitSet();
    private final BitSet struck = new BitSet();
    private String section = "";
    private int fonts;
    private int styles;

    @Override
    public void open(String element, XMLStreamReader xml) {
        if (Set.of("numFmts", "fonts", "cellStyleXfs", "cellXfs", "dxfs").contains(element)) {
            section = element;
        }
        switch (section + " " + element) {
            case "numFmts numFmt" ->
                formats.put(Archive.attribute(xml, "numFmtId"), Archive.attribute(xml, "formatCode"));
            case "fonts font" -> fonts++;
            case "fonts strike" ->
                struckFonts.set(fonts - 1, Archive.attribute(xml, "val").isEmpty() || Archive.isOn(xml, "val"));
            case "cellXfs xf" -> {
                dates.set(styles, showsDate(Archive.attribute(xml, "numFmtId")));
                struck.set(styles++, struckFonts.get(Integer.parseInt("0" + Archive.attribute(xml, "fontId"))));
            }
            default -> {}
        }
    }

    private boolean showsDate(String id) {
        String format = formats.get(id);
        int number = Integer.parseInt("0" + id);
        return format != null
                ? DATE_FORMAT.matcher(LITERALS.matcher(format).replaceAll("")).matches()
                : Arrays.stream(BUILT_IN_DATES).anyMatch(range -> range[0] <= number && number <= range[1]);
    }

    boolean isDate(int style) {
        return dates.get(style);
    }

    boolean isStruck(int style) {
        return struck.get(style);
    }
}
