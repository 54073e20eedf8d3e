package org.tragus.protocols.sheet;

import static org.tragus.protocols.sheet.WorkbookParts.attribute;
import static org.tragus.protocols.sheet.WorkbookParts.flag;
import static org.tragus.protocols.sheet.WorkbookParts.nextInside;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tragus.stimuli.input.BadInputException;

/**
 * An xlsx or xlsm file (ECMA-376, part 1, clause 18): its sheets, and what their cells share. It is read here because
 * fastexcel does not report merged cells, hidden columns or formulas that were never calculated.
 */
final class Workbook {
    private static final String ZIP_SIGNATURE = "504b0304";
    private static final String OLE_SIGNATURE = "d0cf11e0";

    private record Tab(String name, String part, boolean hidden) {
        @Override
        public String toString() {
            return "\"" + name + "\"" + (hidden ? " (hidden)" : "");
        }
    }

    private final Path file;
    private final WorkbookParts parts;
    private final List<Tab> tabs = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private boolean datesFrom1904;
    private boolean calculatesOnLoad;

    private Workbook(Path file, WorkbookParts parts) throws IOException, XMLStreamException {
        this.file = file;
        this.parts = parts;
        BadInputException.require(
                !parts.has("content.xml") && !parts.has("xl/workbook.bin") && !parts.has("Index/Document.iwa"),
                "{}: save it as .xlsx or .csv",
                file);
        String main = parts.relationships("").values().stream()
                .filter(relationship -> relationship.type().equals("officeDocument"))
                .findFirst()
                .orElseThrow()
                .part();
        Map<String, WorkbookParts.Relationship> related = parts.relationships(main);
        readTabs(main, related);
        for (WorkbookParts.Relationship other : related.values()) {
            if (other.type().equals("sharedStrings")) {
                parts.read(other.part(), xml -> !xml.getLocalName().equals("si") || addString(xml));
            } else if (other.type().equals("styles")) {
                readFormats(other.part());
            }
        }
    }

    /** Decides by the file's first bytes, since its extension may be wrong. */
    static boolean isWorkbook(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String signature = HexFormat.of().formatHex(in.readNBytes(4));
            BadInputException.require(
                    !signature.equals(OLE_SIGNATURE),
                    "{}: this is an old .xls workbook, or one with a password; save it as .xlsx or .csv, without a password",
                    file);
            return signature.equals(ZIP_SIGNATURE);
        } catch (IOException e) {
            throw BadInputException.about(file, e);
        }
    }

    /** Reads the sheet that is named, or else the first that has the header. Hidden sheets are tried last. */
    static Optional<Grid> read(TableName table, Predicate<List<String>> isHeader) {
        Path file = table.file();
        BadInputException.require(
                file.toFile().length() <= Grid.MAX_BYTES,
                "{}: larger than the limit of {} MB",
                file,
                Grid.MAX_BYTES / 1_000_000);
        try (WorkbookParts parts = new WorkbookParts(file)) {
            Optional<Grid> grid = new Workbook(file, parts).find(table.sheet(), isHeader);
            if (table.encoding().isPresent()) {
                grid.ifPresent(found -> found.warnings.add(
                        file + ": a workbook states its own encoding, so the named one is not used"));
            }
            return grid;
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new BadInputException(file + ": this is not an xlsx file, or it is damaged", e);
        }
    }

    String string(int index) {
        return strings.get(index);
    }

    CellFormat format(int style) {
        return style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
    }

    boolean calculatesOnLoad() {
        return calculatesOnLoad;
    }

    private Optional<Grid> find(Optional<String> named, Predicate<List<String>> isHeader)
            throws IOException, XMLStreamException {
        List<Tab> candidates = named.map(name -> List.of(tab(name)))
                .orElseGet(() ->
                        tabs.stream().sorted(Comparator.comparing(Tab::hidden)).toList());
        Optional<String> uncalculated = Optional.empty();
        for (Tab tab : candidates) {
            Grid grid = new Grid(tabs.size() == 1 ? file.toString() : file + "#sheet=" + tab.name(), Grid.WORKSHEET);
            new Worksheet(this, grid).read(parts, tab.part());
            if (grid.findHeader(isHeader).isPresent()) {
                List<Tab> others = new ArrayList<>();
                for (Tab other : candidates) {
                    if (!other.equals(tab) && Worksheet.hasValues(parts, other.part())) {
                        others.add(other);
                    }
                }
                if (!others.isEmpty() || (tab.hidden() && named.isEmpty())) {
                    grid.warnings.add(file + ": the sheet " + tab + " is read"
                            + (others.isEmpty() ? "" : ", and not " + listed(others))
                            + "; to choose one, add #sheet=NAME to the file's name");
                }
                return Optional.of(grid);
            }
            uncalculated = uncalculated.or(() -> grid.uncalculated.stream()
                    .filter(cell -> cell.row() == grid.lines.get(0).number())
                    .min(Comparator.comparingInt(Grid.Address::column))
                    .map(grid::uncalculatedMessage));
        }
        if (uncalculated.isPresent()) {
            throw new BadInputException(uncalculated.get());
        }
        return Optional.empty();
    }

    /** Finds a sheet by its name. A number that is no sheet's name counts the visible sheets from 1. */
    private Tab tab(String name) {
        return tabs.stream()
                .filter(tab -> Labels.folded(tab.name().strip()).equals(Labels.folded(name)))
                .min(Comparator.comparing(tab -> !tab.name().equals(name)))
                .or(() -> name.matches("[1-9]\\d{0,3}")
                        ? tabs.stream()
                                .filter(tab -> !tab.hidden())
                                .skip(Integer.parseInt(name) - 1L)
                                .findFirst()
                        : Optional.empty())
                .orElseThrow(() ->
                        new BadInputException(file + " has no sheet \"" + name + "\"; its sheets are " + listed(tabs)));
    }

    private static String listed(List<Tab> tabs) {
        return tabs.stream().map(Tab::toString).collect(Collectors.joining(", "));
    }

    private void readTabs(String main, Map<String, WorkbookParts.Relationship> related)
            throws IOException, XMLStreamException {
        parts.read(main, xml -> {
            switch (xml.getLocalName()) {
                case "workbookPr" -> datesFrom1904 |= flag(xml, "date1904");
                case "calcPr" -> calculatesOnLoad = flag(xml, "fullCalcOnLoad");
                case "sheet" -> {
                    WorkbookParts.Relationship sheet = related.get(attribute(xml, "id"));
                    if (sheet != null && sheet.type().equals("worksheet")) {
                        boolean hidden = attribute(xml, "state").matches("hidden|veryHidden");
                        tabs.add(new Tab(attribute(xml, "name"), sheet.part(), hidden));
                    }
                }
                default -> {}
            }
            return true;
        });
    }

    private boolean addString(XMLStreamReader xml) throws XMLStreamException {
        BadInputException.require(
                strings.size() < Grid.MAX_CELLS, "{}: more than the limit of {} cells", file, Grid.MAX_CELLS);
        return strings.add(Worksheet.richText(xml, "si"));
    }

    private void readFormats(String part) throws IOException, XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        parts.read(part, xml -> {
            String list = xml.getLocalName();
            while ((list.equals("numFmts") || list.equals("cellXfs")) && nextInside(xml, list)) {
                String id = attribute(xml, "numFmtId");
                if (xml.getLocalName().equals("numFmt")) {
                    codes.put(id, attribute(xml, "formatCode"));
                } else if (xml.getLocalName().equals("xf")) {
                    formats.add(new CellFormat(codes.computeIfAbsent(id, CellFormat::builtIn), datesFrom1904));
                }
            }
            return true;
        });
    }
}
