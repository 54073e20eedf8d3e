package org.tragus.protocols.sheet;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.TextFile;

/**
 * Reads a table as release 0.1.0 did, mistakes included, so that the sessions it stored can be replayed. That release
 * accepted the file, so its checks are not repeated. The results of this class must never change.
 */
public final class Release010Sheet {
    private static final int MAX_TITLE_ROWS = 20;

    private Release010Sheet() {}

    public static Sheet read(Path file, Predicate<List<String>> isHeader) {
        for (Supplier<List<Sheet.Line>> reading : readings(file)) {
            List<Sheet.Line> lines = reading.get();
            for (int at = 0; at < Math.min(MAX_TITLE_ROWS, lines.size()); at++) {
                Sheet.Line header = lines.get(at);
                if (isHeader.test(header.cells().stream().map(Sheet::key).toList())) {
                    long last = lines.get(lines.size() - 1).number();
                    List<Sheet.Line> rows = lines.subList(at + 1, lines.size()).stream()
                            .filter(line -> !line.cells().equals(header.cells()))
                            .filter(line ->
                                    line.number() != last || !line.cell(0).matches("(?i)(total|sum):?"))
                            .toList();
                    return new Sheet(file, header.number(), header.cells(), rows);
                }
            }
        }
        throw new BadInputException(file + ": no header row has a name that the block uses");
    }

    private static List<Supplier<List<Sheet.Line>>> readings(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            return List.of(() -> firstSheet(file));
        }
        String text = TextFile.read(file, Grid.MAX_BYTES);
        return CsvFile.separators(text).stream()
                .<Supplier<List<Sheet.Line>>>map(separator -> () -> csv(file, text, separator))
                .toList();
    }

    private static List<Sheet.Line> csv(Path file, String text, char separator) {
        try (CsvReader<CsvRecord> reader = CsvFile.reader(text, separator)) {
            return filled(reader.stream().map(row -> line(row.getStartingLineNumber(), row.getFields().stream())));
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(file + ": this cannot be read as CSV", e);
        }
    }

    private static List<Sheet.Line> firstSheet(Path file) {
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false));
                Stream<Row> rows = book.getFirstSheet().openStream()) {
            return filled(rows.map(row -> line(row.getRowNum(), row.stream().map(Release010Sheet::text))));
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(file + ": this file is missing or damaged, or is not an xlsx file", e);
        }
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() != CellType.NUMBER) {
            return cell == null ? "" : cell.getText();
        }
        String digits = Numbers.significant(cell.asNumber().doubleValue(), 15);
        String format = Objects.toString(cell.getDataFormatString(), "");
        return format.matches("0+") && digits.matches("\\d+")
                ? "0".repeat(Math.max(0, format.length() - digits.length())) + digits
                : digits;
    }

    private static Sheet.Line line(long number, Stream<String> cells) {
        return Sheet.Line.of(number, cells.map(CellValues::trimmed).toList(), new BitSet());
    }

    private static List<Sheet.Line> filled(Stream<Sheet.Line> lines) {
        return lines.filter(line -> !line.cells().isEmpty())
                .limit(Grid.MAX_ROWS)
                .toList();
    }
}
