package org.tragus.protocols.sheet;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tragus.stimuli.input.BadInputException;

/** The XML parts in a workbook's zip archive (ECMA-376, part 2), read within a limit on their unpacked size. */
final class WorkbookParts implements AutoCloseable {
    private static final long MAX_UNPACKED_BYTES = 500_000_000;

    /** Is called at the start of each element. It returns false to stop reading. */
    interface Visitor {
        boolean visit(XMLStreamReader element) throws XMLStreamException;
    }

    /** {@code type} is the last word of the relationship's type, and {@code part} the name of its target. */
    record Relationship(String type, String part) {}

    private final Path file;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private final XMLInputFactory factory = XMLInputFactory.newFactory();
    private long unpackedBytes;

    WorkbookParts(Path file) throws IOException {
        this.file = file;
        zip = new ZipFile(file.toFile());
        zip.stream().forEach(entry -> entries.put(key(entry.getName()), entry));
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    boolean has(String part) {
        return entries.containsKey(key(part));
    }

    void read(String part, Visitor visitor) throws IOException, XMLStreamException {
        ZipEntry entry = entries.get(key(part));
        if (entry == null) {
            throw new IOException("the part " + part + " is missing");
        }
        requireWithinLimit(unpackedBytes + entry.getSize());
        CRC32 checksum = new CRC32();
        try (InputStream in = counted(new CheckedInputStream(zip.getInputStream(entry), checksum))) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT && !visitor.visit(xml)) {
                    return;
                }
            }
            if (checksum.getValue() != entry.getCrc()) {
                throw new IOException("the part " + part + " fails its checksum");
            }
        }
    }

    /** What a part refers to, by the IDs that it uses. The empty name stands for the archive as a whole. */
    Map<String, Relationship> relationships(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Relationship> found = new HashMap<>();
        read(folder + "_rels/" + part.substring(folder.length()) + ".rels", xml -> {
            String type = attribute(xml, "Type");
            String target = attribute(xml, "Target");
            found.put(
                    attribute(xml, "Id"),
                    new Relationship(
                            type.substring(type.lastIndexOf('/') + 1),
                            target.startsWith("/") ? target.substring(1) : folder + target));
            return true;
        });
        return found;
    }

    /** The attribute of that name in any namespace, or the empty text. */
    static String attribute(XMLStreamReader xml, String name) {
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            if (xml.getAttributeLocalName(at).equals(name)) {
                return Objects.toString(xml.getAttributeValue(at), "");
            }
        }
        return "";
    }

    static boolean flag(XMLStreamReader xml, String name) {
        String value = attribute(xml, name);
        return value.equals("1") || value.equals("true");
    }

    /** Moves to the next element inside the open one of that name, and returns false at that one's end. */
    static boolean nextInside(XMLStreamReader xml, String parent) throws XMLStreamException {
        int event = xml.next();
        while (event != XMLStreamConstants.START_ELEMENT) {
            if (event == XMLStreamConstants.END_ELEMENT && xml.getLocalName().equals(parent)) {
                return false;
            }
            event = xml.next();
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** A damaged archive may understate its sizes, so the bytes are counted as they come. */
    private InputStream counted(InputStream in) {
        return new FilterInputStream(in) {
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = super.read(bytes, offset, length);
                unpackedBytes += Math.max(0, count);
                requireWithinLimit(unpackedBytes);
                return count;
            }
        };
    }

    private void requireWithinLimit(long bytes) {
        BadInputException.require(
                bytes <= MAX_UNPACKED_BYTES,
                "{}: unpacked, it is larger than the limit of {} MB",
                file,
                MAX_UNPACKED_BYTES / 1_000_000);
    }

    private static String key(String part) {
        return part.replace('\\', '/').replaceAll("[^/]+/\\.\\./|^/", "").toLowerCase(Locale.ROOT);
    }
}
