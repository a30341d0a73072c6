package dev.batten.app.table.text;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.app.fault.BadData;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URI;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * The XML parts of an xlsx file and the links between them, by ECMA-376, part 2. Namespaces are ignored, since they are
 * all that tells the strict form from the usual one.
 */
final class Archive implements Closeable {
    private static final int MOST_UNPACKED = 512 << 20;

    /** A link to a part. Its kind is the last word of its type, such as "styles". */
    record Link(String id, String kind, String part) {}

    /** Takes each element as it opens. */
    interface Visitor {
        void visit(XMLStreamReader element) throws XMLStreamException;
    }

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();

    Archive(Input input) throws IOException {
        zip = ZipFile.builder().setByteArray(input.bytes()).get();
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // With no DTD the only entities are those like &amp;, which newer runtimes count against these limits.
        parsers.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        parsers.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        // The bytes are counted as well, since the sizes that an archive states may be false.
        byte[] chunk = new byte[1 << 16];
        long total = 0;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            parts.put("/" + entry.getName().replace('\\', '/'), entry);
            try (InputStream part = zip.getInputStream(entry)) {
                for (int count = 0; count >= 0; count = part.read(chunk)) {
                    total += count;
                    if (Math.max(total, entry.getSize()) > MOST_UNPACKED) {
                        throw new BadData(
                                "%s unpacks to more than 512 MiB, which is the limit; save the sheet as CSV",
                                input.name());
                    }
                }
            }
        }
    }

    boolean has(String part) {
        return parts.containsKey(part);
    }

    /** Lists the links from a part, or from the archive itself for "/". */
    List<Link> links(String part) throws IOException, XMLStreamException {
        String list = part.replaceFirst("[^/]*$", "_rels/$0.rels");
        List<Link> links = new ArrayList<>();
        if (has(list)) {
            read(list, xml -> {
                if (xml.getLocalName().equals("Relationship")
                        && !attribute(xml, "TargetMode").equals("External")) {
                    String target = attribute(xml, "Target").replace('\\', '/').replace(" ", "%20");
                    links.add(new Link(
                            attribute(xml, "Id"),
                            attribute(xml, "Type").replaceFirst(".*/", ""),
                            URI.create(part).resolve(target).getPath()));
                }
            });
        }
        return links;
    }

    void read(String part, Visitor visitor) throws IOException, XMLStreamException {
        if (!has(part)) {
            throw new IOException("no part " + part);
        }
        try (InputStream bytes = new BufferedInputStream(zip.getInputStream(parts.get(part)))) {
            // Left to decode bad bytes itself, the parser would complain on standard error.
            bytes.mark(1);
            int first = bytes.read();
            bytes.reset();
            bytes.skipNBytes(first == 0xEF ? 3 : 0);
            XMLStreamReader xml =
                    parsers.createXMLStreamReader(new InputStreamReader(bytes, first >= 0xFE ? UTF_16 : UTF_8));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    visitor.visit(xml);
                }
            }
        }
    }

    /** Visits all that an element holds, up to its end. The visitor may read an inner element to its own end. */
    static void within(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            if (xml.next() == XMLStreamReader.START_ELEMENT) {
                depth++;
                visitor.visit(xml);
            }
            depth -= xml.isEndElement() ? 1 : 0;
        }
    }

    /** Gives an attribute's value, which is empty if there is none. */
    static String attribute(XMLStreamReader xml, String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
