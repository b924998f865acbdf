package dev.evenhand.internal.format.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Measures a workbook as it unpacks, before any of it is parsed, and notes its merged cells. */
final class Archive {
    private static final int CHUNK_BYTES = 1 << 16;
    private static final int LONGEST_TAG = 200;
    private static final int COLUMN_LETTERS = 3;
    private static final Pattern MERGE =
            Pattern.compile("mergeCell ref=\"([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})\"");

    private final Map<String, BitSet> mergedRows = new HashMap<>();
    private long unpacked;
    private long cells;

    Archive(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            TableCapacity.checkUnpacked(
                    entries.stream().mapToLong(ZipArchiveEntry::getSize).sum());
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    measure(in, entry.getName().contains("worksheets/"));
                }
            }
        }
    }

    /** By column letters, the rows that are merged with the cell above them on some sheet. */
    Map<String, BitSet> mergedRows() {
        return mergedRows;
    }

    private void measure(InputStream in, boolean isSheet) throws IOException {
        String rest = "";
        for (byte[] chunk = in.readNBytes(CHUNK_BYTES); chunk.length > 0; chunk = in.readNBytes(CHUNK_BYTES)) {
            // The sizes that an archive declares may be wrong.
            unpacked += chunk.length;
            TableCapacity.checkUnpacked(unpacked);
            if (isSheet) {
                String xml = rest + new String(chunk, StandardCharsets.ISO_8859_1);
                int lastTag = xml.lastIndexOf('<');
                int cut = lastTag < 0 || xml.length() - lastTag > LONGEST_TAG ? xml.length() : lastTag;
                inspect(xml.substring(0, cut));
                rest = xml.substring(cut);
            }
        }
    }

    private void inspect(String xml) throws IOException {
        for (int at = xml.indexOf("<c"); at >= 0 && at + 2 < xml.length(); at = xml.indexOf("<c", at + 2)) {
            cells += Character.isLetter(xml.charAt(at + 2)) ? 0 : 1;
        }
        TableCapacity.checkCells(cells);
        // The parser makes room for every column up to the one that a cell names.
        for (int at = xml.indexOf(" r=\""); at >= 0; at = xml.indexOf(" r=\"", at + 1)) {
            int start = at + " r=\"".length();
            int end = start;
            while (end < xml.length() && Character.isLetter(xml.charAt(end))) {
                end++;
            }
            if (end - start > COLUMN_LETTERS) {
                throw new IOException("A cell lies beyond the last column.");
            }
        }
        Matcher merge = MERGE.matcher(xml.contains("mergeCell") ? xml : "");
        while (merge.find()) {
            int first = Integer.parseInt(merge.group(2));
            int last = Integer.parseInt(merge.group(3));
            if (first < last) {
                cells += last - first;
                TableCapacity.checkCells(cells);
                mergedRows
                        .computeIfAbsent(merge.group(1), unused -> new BitSet())
                        .set(first + 1, last + 1);
            }
        }
    }
}
