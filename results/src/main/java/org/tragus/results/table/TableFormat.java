package org.tragus.results.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.tragus.protocols.unit.Unit;
import org.tragus.stimuli.input.BadInputException;

/** The forms in which a table can be written. */
public enum TableFormat {
    CSV,
    /** Semicolons, decimal commas and a byte-order mark: what Excel expects in much of Europe. */
    SEMICOLON_CSV,
    XLSX,
    /** A list of objects, with null for an empty cell. */
    JSON;

    private static final int MAX_SHEET_ROWS = 1_048_576;
    private static final Pattern QUANTITY = Pattern.compile(Stream.of(Unit.values())
            .filter(unit -> unit != Unit.NONE)
            .map(Unit::symbol)
            .collect(Collectors.joining("|", "[+-]\\d+(\\.\\d+)? ?(", ")")));

    /** Chooses the format by the file's ending, with CSV as the default. */
    public static TableFormat of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        BadInputException.require(
                !name.matches(".*\\.(xls|ods|sav|db|tsv|html)"), "{}: -o must end in .csv, .xlsx or .json", file);
        return name.endsWith(".xlsx") ? XLSX : name.endsWith(".json") ? JSON : CSV;
    }

    /** Writes the table row by row, and leaves {@code out} open. */
    public void write(Table table, OutputStream out) {
        try {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
            switch (this) {
                case CSV, SEMICOLON_CSV -> csv(table, text);
                case XLSX -> xlsx(table, out);
                case JSON -> json(table, text);
            }
            text.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void csv(Table table, Writer out) throws IOException {
        if (this == SEMICOLON_CSV && !table.header().isEmpty()) {
            out.write('\uFEFF');
        }
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(this == CSV ? ',' : ';')
                .lineDelimiter(LineDelimiter.LF)
                .build(out);
        Consumer<List<Cell>> write = row -> {
            String[] fields = new String[row.size()];
            for (int column = 0; column < fields.length; column++) {
                fields[column] = field(row.get(column));
            }
            csv.writeRecord(fields);
        };
        if (!table.header().isEmpty()) {
            write.accept(table.header().stream().map(Cell::text).toList());
        }
        table.rows().accept(write);
        csv.flush();
    }

    /** Text that a spreadsheet would take for a formula gets an apostrophe in front. A level such as -6 dB is none. */
    private String field(Cell cell) {
        if (cell.numeric()) {
            return this == CSV ? cell.text() : cell.text().replace('.', ',');
        }
        String start = cell.text().stripLeading();
        return !start.isEmpty()
                        && "=+-@".indexOf(start.charAt(0)) >= 0
                        && !QUANTITY.matcher(start).matches()
                ? "'" + cell.text()
                : cell.text();
    }

    private static void xlsx(Table table, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "Tragus", "1.0");
        Worksheet sheet = book.newWorksheet("results");
        sheet.freezePane(0, 1);
        for (int column = 0; column < table.header().size(); column++) {
            sheet.inlineString(0, column, table.header().get(column));
            sheet.width(
                    column, Math.min(60, Math.max(12, table.header().get(column).length() + 3)));
            sheet.style(0, column).bold().set();
        }
        AtomicInteger rows = new AtomicInteger();
        table.rows().accept(row -> {
            BadInputException.require(
                    rows.incrementAndGet() < MAX_SHEET_ROWS,
                    "the table has more rows than a sheet can hold; write CSV, or filter it");
            put(sheet, rows.get(), row);
        });
        book.finish();
    }

    private static void put(Worksheet sheet, int index, List<Cell> row) {
        for (int column = 0; column < row.size(); column++) {
            Cell cell = row.get(column);
            if (cell.numeric()) {
                sheet.value(index, column, new BigDecimal(cell.text()));
            } else if (!cell.text().isEmpty()) {
                sheet.inlineString(index, column, cell.text());
            }
        }
        try {
            if (index % 1000 == 0) {
                sheet.flush();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void json(Table table, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setIndent(" ");
        json.beginArray();
        table.rows().accept(row -> {
            try {
                json.beginObject();
                for (int column = 0; column < row.size(); column++) {
                    Cell cell = row.get(column);
                    json.name(table.header().get(column));
                    if (cell.numeric()) {
                        json.jsonValue(cell.text());
                    } else {
                        json.value(cell.text().isEmpty() ? null : cell.text());
                    }
                }
                json.endObject();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        json.endArray();
        out.write('\n');
    }
}
