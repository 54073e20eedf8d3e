package org.tragus.protocols.sheet;

import static org.tragus.protocols.sheet.WorkbookParts.attribute;
import static org.tragus.protocols.sheet.WorkbookParts.flag;
import static org.tragus.protocols.sheet.WorkbookParts.nextInside;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.tragus.stimuli.input.Numbers;

/** Reads one sheet of a workbook into a grid. */
final class Worksheet {
    private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,7})");
    private static final Pattern ESCAPE = Pattern.compile("_x(00[01][\\p{XDigit}]|005[Ff])_");
    private static final int SPREADSHEET_DIGITS = 15;

    private final Workbook book;
    private final Grid grid;
    private final List<Grid.Address> zeroFormulas = new ArrayList<>();
    private boolean hasOtherResults;
    private long row;

    Worksheet(Workbook book, Grid grid) {
        this.book = book;
        this.grid = grid;
    }

    void read(WorkbookParts parts, String part) throws IOException, XMLStreamException {
        parts.read(part, xml -> {
            switch (xml.getLocalName()) {
                case "col" -> readColumns(xml);
                case "sheetData" -> {
                    while (nextInside(xml, "sheetData")) {
                        readRow(xml);
                    }
                }
                case "mergeCell" -> {
                    String[] corners = attribute(xml, "ref").split(":", 2);
                    grid.count(1);
                    grid.merged.add(new Grid.Range(address(corners[0]), address(corners[corners.length - 1])));
                }
                default -> {}
            }
            return true;
        });
        // XlsxWriter, which pandas uses, and R's writexl store 0 for every formula and ask for a calculation on
        // loading.
        if (book.calculatesOnLoad() && !hasOtherResults) {
            grid.uncalculated.addAll(zeroFormulas);
        }
    }

    static boolean hasValues(WorkbookParts parts, String part) throws IOException, XMLStreamException {
        AtomicBoolean found = new AtomicBoolean();
        parts.read(part, xml -> {
            found.set(xml.getLocalName().equals("v") || xml.getLocalName().equals("is"));
            return !found.get();
        });
        return found.get();
    }

    /** The text of a string's runs, without the phonetic guides that Japanese text carries. */
    static String richText(XMLStreamReader xml, String element) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (nextInside(xml, element)) {
            if (xml.getLocalName().equals("rPh")) {
                richText(xml, "rPh");
            } else if (xml.getLocalName().equals("t")) {
                text.append(xml.getElementText());
            }
        }
        return unescaped(text.toString());
    }

    private void readColumns(XMLStreamReader xml) {
        if (flag(xml, "hidden")) {
            int last = Math.min(Grid.MAX_COLUMNS, Integer.parseInt(attribute(xml, "max")));
            grid.hiddenColumns.set(Integer.parseInt(attribute(xml, "min")) - 1, last);
        }
    }

    private void readRow(XMLStreamReader xml) throws XMLStreamException {
        String number = attribute(xml, "r");
        row = number.isEmpty() ? row + 1 : Integer.parseInt(number);
        boolean hidden = flag(xml, "hidden");
        List<String> cells = new ArrayList<>();
        BitSet numbers = new BitSet();
        int column = -1;
        while (nextInside(xml, "row")) {
            if (xml.getLocalName().equals("c")) {
                String reference = attribute(xml, "r");
                column = reference.isEmpty() ? column + 1 : address(reference).column();
                grid.requireColumn(column);
                String text = CellValues.trimmed(readCell(xml, new Grid.Address(row, column), numbers));
                if (!text.isEmpty()) {
                    while (cells.size() <= column) {
                        cells.add("");
                    }
                    cells.set(column, text);
                }
            }
        }
        grid.add(Sheet.Line.of(row, cells, numbers));
        if (hidden && !cells.isEmpty()) {
            grid.hiddenRows.add(row);
        }
    }

    private String readCell(XMLStreamReader xml, Grid.Address cell, BitSet numbers) throws XMLStreamException {
        String type = attribute(xml, "t");
        String style = attribute(xml, "s");
        @Nullable String formula = null;
        @Nullable String value = null;
        while (nextInside(xml, "c")) {
            switch (xml.getLocalName()) {
                case "f" -> formula = xml.getElementText();
                case "v" -> value = xml.getElementText();
                case "is" -> value = richText(xml, "is");
                default -> {}
            }
        }
        // Only a formula that gives text can have an empty result.
        if (formula != null && (value == null || (value.isEmpty() && !type.equals("str")))) {
            grid.uncalculated.add(cell);
            return "=" + formula;
        }
        if (value == null || value.isEmpty()) {
            return "";
        }
        if (formula != null && value.equals("0")) {
            zeroFormulas.add(cell);
        } else if (formula != null) {
            hasOtherResults = true;
        }
        return switch (type) {
            case "s" -> book.string(Integer.parseInt(value));
            case "b" -> String.valueOf(value.equals("1") || value.equals("true"));
            case "d" -> value.replaceFirst("T00:00:00(\\.0+)?Z?$", "").replace('T', ' ');
            case "str" -> unescaped(value);
            case "", "n" -> {
                numbers.set(cell.column());
                CellFormat format = book.format(style.isEmpty() ? 0 : Integer.parseInt(style));
                yield number(new BigDecimal(value.strip()), formula != null, format, cell);
            }
            default -> value;
        };
    }

    private String number(BigDecimal value, boolean calculated, CellFormat format, Grid.Address cell) {
        if (format.isPercentage()) {
            grid.percentages.add(cell);
        }
        if (!calculated && Double.isFinite(value.doubleValue())) {
            BigDecimal typed = BigDecimal.valueOf(value.doubleValue()).stripTrailingZeros();
            if (format.addsZeros(typed)) {
                grid.zeroPadded.put(cell, format.withZeros(typed));
            }
        }
        // A formula's result keeps all its stored digits, because levels in stored sessions have them.
        return format.show(
                value.doubleValue(),
                calculated ? value.toString() : Numbers.significant(value.doubleValue(), SPREADSHEET_DIGITS));
    }

    /** XML cannot hold control characters, so a carriage return is stored as _x000D_. */
    private static String unescaped(String text) {
        return text.contains("_x00")
                ? ESCAPE.matcher(text)
                        .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)))
                        .replace("\r\n", "\n")
                : text;
    }

    private static Grid.Address address(String reference) {
        Matcher parts = ADDRESS.matcher(reference);
        if (!parts.matches()) {
            throw new IllegalArgumentException(reference + " is not the address of a cell");
        }
        int column = parts.group(1).chars().reduce(0, (number, letter) -> number * 26 + letter - 'A' + 1);
        return new Grid.Address(Long.parseLong(parts.group(2)), column - 1);
    }
}
