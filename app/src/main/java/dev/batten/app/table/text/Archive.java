package dev.batten.app.table.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.app.fault.BadData;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URLDecoder;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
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
    private static final int DECLARATION_BYTES = 100;

    /** A declaration that can be read byte by byte is not in UTF-16, whatever it says. */
    private static final Pattern DECLARATION = Pattern.compile("(?i)<\\?xml[^>]*encoding *= *[\"'](?!utf)([\\w-]+)");

    /** A link to a part. Its kind is the last word of its type, such as "styles". */
    record Link(String id, String kind, String part) {}

    /** Takes each element as it opens. */
    interface Visitor {
        void visit(XMLStreamReader element) throws XMLStreamException;
    }

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<ZipArchiveEntry> damaged = new HashSet<>();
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
            parts.put(resolve("/", entry.getName()), entry);
            CRC32 sum = new CRC32();
            try (InputStream part = zip.getInputStream(entry)) {
                for (int count = 0; count >= 0; count = part.read(chunk)) {
                    total += count;
                    sum.update(chunk, 0, count);
                    if (Math.max(total, entry.getSize()) > MOST_UNPACKED) {
                        throw new BadData(
                                "%s unpacks to more than 512 MiB, which is the limit; save the sheet as CSV",
                                input.name());
                    }
                }
            }
            if (sum.getValue() != entry.getCrc()) {
                damaged.add(entry);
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

                    links.add(new Link(
                            attribute(xml, "Id"),
                            attribute(xml, "Type").replaceFirst(".*/", ""),
                            resolve(part, attribute(xml, "Target"))));
                }
            });
        }
        return links;
    }

    /** Names a part from the root. Writers differ in what they escape, and not every target is a valid URI. */
    private static String resolve(String from, String target) {
        String path = target.replace('\\', '/');
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (path.startsWith("/") ? path : from + "/../" + path).split("/", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(URLDecoder.decode(
                        step.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8));
            }
        }
        return "/" + String.join("/", steps);
    }

    void read(String part, Visitor visitor) throws IOException, XMLStreamException {
        if (!has(part) || damaged.contains(parts.get(part))) {
            throw new IOException("no sound part " + part);
        }
        try (InputStream bytes = new BufferedInputStream(zip.getInputStream(parts.get(part)))) {
            // Left to decode bad bytes itself, the parser would complain on standard error.
            XMLStreamReader xml = parsers.createXMLStreamReader(
                    new InputStreamReader(bytes, encoding(bytes).newDecoder()));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    visitor.visit(xml);
                }
            }
        }
    }

    /** Finds a part's encoding from its first bytes, as in appendix F of XML 1.0, and passes over UTF-8's mark. */
    private static Charset encoding(InputStream bytes) throws IOException {
        bytes.mark(DECLARATION_BYTES);
        String start = new String(bytes.readNBytes(DECLARATION_BYTES), ISO_8859_1);
        bytes.reset();
        bytes.skipNBytes(start.startsWith("\u00ef\u00bb\u00bf") ? 3 : 0);
        if (start.startsWith("<\0")) {
            return UTF_16LE;
        }
        if (start.matches("(?s)[\0\u00fe\u00ff].*")) {
            return UTF_16;
        }
        Matcher declared = DECLARATION.matcher(start);
        return declared.lookingAt() ? Charset.forName(declared.group(1)) : UTF_8;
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
