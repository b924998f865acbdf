package dev.evenhand.internal.format.grid;

import dev.evenhand.internal.file.TextFile;
import dev.evenhand.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;

/** CSV, TSV, pasted cells or xlsx, told apart by content. */
public final class Grids {
    private static final String ZIP = "504b0304";
    private static final String OLD_OFFICE = "d0cf11e0";

    private Grids() {}

    /** The sheets that are not empty, until so many are visible. Known headings help to find a text's separator. */
    public static List<Grid> read(InputStream in, int most, Predicate<String> isHeading) {
        byte[] bytes;
        try {
            bytes = in.readNBytes(TableCapacity.FILE_BYTES + 1);
        } catch (IOException e) {
            throw TextFile.unreadable(e);
        }
        TableCapacity.checkFile(bytes.length);
        List<Grid> sheets = switch (HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, Integer.BYTES))) {
            case ZIP -> Workbooks.read(bytes, most);
            case OLD_OFFICE ->
                throw new InvalidInputException(
                        "This is an old .xls workbook, or one with a password. Save it as .xlsx without a password.");
            default -> List.of(DelimitedText.read(Encodings.decode(bytes), isHeading));
        };
        if (sheets.stream().allMatch(sheet -> sheet.height() == 0 || sheet.appearance.isHidden())) {
            throw new InvalidInputException(
                    "The table is empty. Give a header, such as good, Alice, Bob, and rows below it.");
        }
        return sheets;
    }
}
