package org.tragus.protocols.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small xlsx files from their XML, so that a test can store a cell just as some program does. */
public final class Workbooks {
    private static final String TYPES = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private final Map<String, String> parts = new LinkedHashMap<>();
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder relationships = new StringBuilder();
    private String settings = "";

    /** A row from cells between bars. A cell that begins with an angle bracket is its XML, and others are numbers or text. */
    public static String row(int number, String cells) {
        StringBuilder xml = new StringBuilder("<row r='" + number + "'>");
        char column = 'A';
        for (String cell : cells.split("\\|", -1)) {
            String start = "<c r='" + column++ + number + "'";
            if (cell.startsWith("<")) {
                xml.append(start).append(cell.substring(2));
            } else if (cell.matches("-?[\\d.]+")) {
                xml.append(start).append("><v>").append(cell).append("</v></c>");
            } else if (!cell.isEmpty()) {
                xml.append(start).append(" t='inlineStr'><is><t>").append(cell).append("</t></is></c>");
            }
        }
        return xml + "</row>";
    }

    /** The rows, numbered from 1. */
    public static String data(String... rows) {
        StringBuilder xml = new StringBuilder("<sheetData>");
        for (int at = 0; at < rows.length; at++) {
            xml.append(row(at + 1, rows[at]));
        }
        return xml + "</sheetData>";
    }

    public static String merged(String... ranges) {
        return "<mergeCells><mergeCell ref='" + String.join("'/><mergeCell ref='", ranges) + "'/></mergeCells>";
    }

    public Workbooks sheet(String content) {
        return sheet("Sheet1", "visible", content);
    }

    public Workbooks sheet(String name, String state, String content) {
        int id = parts.size() + 1;
        sheets.append("<sheet name='" + name + "' sheetId='" + id + "' state='" + state + "' r:id='rId" + id + "'/>");
        return part("worksheet", "worksheets/sheet" + id + ".xml", "<worksheet>" + content + "</worksheet>");
    }

    /** Gives style 1 the format of that code, or the built-in one if the code is a number from 1 to 99. */
    public Workbooks format(String code) {
        String id = code.matches("[1-9]\\d?") ? code : "164";
        return part(
                "styles",
                "styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + code + "'/></numFmts>"
                        + "<cellStyleXfs><xf numFmtId='0'/></cellStyleXfs>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='" + id + "'/></cellXfs></styleSheet>");
    }

    public Workbooks strings(String items) {
        return part("sharedStrings", "sharedStrings.xml", "<sst>" + items + "</sst>");
    }

    public Workbooks settings(String xml) {
        settings = xml;
        return this;
    }

    public Path write(Path file) throws IOException {
        Map<String, String> all = new LinkedHashMap<>(parts);
        all.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml'/></Types>");
        all.putIfAbsent("xl/styles.xml", "<styleSheet/>");
        all.put(
                "_rels/.rels",
                "<Relationships>" + relationship(1, "officeDocument", "xl/workbook.xml") + "</Relationships>");
        all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relationships + "</Relationships>");
        all.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='" + TYPES + "'><sheets>" + sheets + "</sheets>" + settings + "</workbook>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : all.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    private Workbooks part(String type, String name, String xml) {
        relationships.append(relationship(parts.size() + 1, type, name));
        parts.put("xl/" + name, xml);
        return this;
    }

    private static String relationship(int id, String type, String target) {
        return "<Relationship Id='rId" + id + "' Type='" + TYPES + "/" + type + "' Target='" + target + "'/>";
    }
}
