package dev.evenhand.internal.format.grid;

import dev.evenhand.internal.file.TextFile;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The XML parts of a workbook, measured as they unpack. Names are read without their namespaces, so Strict files read alike. */
final class Archive implements Closeable {
    /** Hears of each element as it opens. */
    @FunctionalInterface
    interface Listener {
        void open(String element, XMLStreamReader xml) throws XMLStreamException;
    }

    /** A link from one part to another, whose kind is such as "styles". */
    record Link(String kind, String part) {}

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    private final Map<String, Long> sizes = new HashMap<>();

    Archive(byte[] bytes) throws IOException {
        zip = ZipFile.builder().setByteArray(bytes).get();
        Collections.list(zip.getEntries()).forEach(entry -> parts.put(key(entry.getName()), entry));
        TableCapacity.checkUnpacked(
                parts.values().stream().mapToLong(ZipArchiveEntry::getSize).sum());
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    private static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    boolean hasLinks(String part) {
        return has(linksOf(part));
    }

    private static String linksOf(String part) {
        int name = part.lastIndexOf('/') + 1;
        return part.substring(0, name) + "_rels/" + part.substring(name) + ".rels";
    }

    /** The links from a part, by id. The archive itself is the part with no name. */
    Map<String, Link> linksFrom(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Link> links = new LinkedHashMap<>();
        read(linksOf(part), (element, xml) -> {
            if (element.equals("Relationship")) {
                String target = attribute(xml, "Target");
                links.put(
                        attribute(xml, "Id"),
                        new Link(
                                attribute(xml, "Type").replaceFirst(".*/", ""),
                                (target.startsWith("/") ? target : folder + target)
                                        .replaceAll("[^/]+/\\.\\./|(?<![^/])\\./", "")));
            }
        });
        return links;
    }

    void read(String part, Listener listener) throws IOException, XMLStreamException {
        ZipArchiveEntry entry = parts.get(key(part));
        if (entry == null) {
            throw new IOException("There is no part " + part);
        }
        sizes.remove(key(part));
        try (BufferedReader text = TextFile.reader(new Measured(zip.getInputStream(entry), key(part)))) {
            XMLStreamReader xml = factory.createXMLStreamReader(text);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    listener.open(xml.getLocalName(), xml);
                }
            }
        }
    }

    /** Empty if the element lacks it. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    static boolean isOn(XMLStreamReader xml, String name) {
        return attribute(xml, name).equals("1") || attribute(xml, name).equals("true");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** The sizes that an archive declares may be wrong. */
    private final class Measured extends FilterInputStream {
        private final String part;

        Measured(InputStream in, String part) {
            super(in);
            this.part = part;
        }

        @Override
        public int read(byte[] bytes, int start, int most) throws IOException {
            int count = super.read(bytes, start, most);
            sizes.merge(part, (long) Math.max(0, count), Long::sum);
            TableCapacity.checkUnpacked(
                    sizes.values().stream().mapToLong(Long::longValue).sum());
            return count;
        }
    }
}
