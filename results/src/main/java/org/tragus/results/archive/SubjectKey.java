package org.tragus.results.archive;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.tragus.results.table.Cell;
import org.tragus.results.table.Table;
import org.tragus.results.table.TableFormat;
import org.tragus.stimuli.input.BadInputException;

/**
 * The code that stands for each subject in an archive. Codes are random letters, so that none can be worked out from an
 * ID or mistaken for one.
 */
public record SubjectKey(Map<String, String> codes) {
    private static final List<String> HEADER = List.of("subject", "code");
    private static final String LETTERS = "bcdfghjkmnpqrstvwxz";
    private static final int CODE_LETTERS = 5;
    private static final long MAX_BYTES = 10_000_000;

    /** Gives a code to each ID. Those in the file, if it exists, are kept, so that earlier archives stay decodable. */
    public static SubjectKey of(Collection<String> ids, Path file) {
        Map<String, String> codes = Files.exists(file) ? read(file) : new LinkedHashMap<>();
        Random random = new SecureRandom();
        for (String id : ids) {
            while (!codes.containsKey(id)) {
                String letters = random.ints(CODE_LETTERS, 0, LETTERS.length())
                        .mapToObj(index -> LETTERS.substring(index, index + 1))
                        .collect(Collectors.joining());
                if (!codes.containsValue("sub-" + letters)
                        && ids.stream()
                                .noneMatch(other -> other.length() > 1
                                        && (letters.contains(other.toLowerCase(Locale.ROOT))
                                                || other.equals("sub-" + letters)))) {
                    codes.put(id, "sub-" + letters);
                }
            }
        }
        return new SubjectKey(codes);
    }

    /** Whether the file is a key. */
    public static boolean isOne(Path file) {
        try {
            return Files.isRegularFile(file) && !read(file).isEmpty();
        } catch (BadInputException notAKey) {
            return false;
        }
    }

    /** Writes the key as CSV. */
    public void write(OutputStream out) {
        TableFormat.CSV.write(
                Table.of(
                        HEADER,
                        codes.entrySet().stream()
                                .map(code -> List.of(Cell.text(code.getKey()), Cell.text(code.getValue())))
                                .toList()),
                out);
    }

    private static Map<String, String> read(Path file) {
        String refusal = file + " exists and is not a key, with the columns subject and code; give --key another name";
        BadInputException.require(Files.isRegularFile(file) && file.toFile().length() <= MAX_BYTES, "{}", refusal);
        try (CsvReader<CsvRecord> reader =
                CsvReader.builder().detectBomHeader(true).ofCsvRecord(file)) {
            List<List<String>> rows = reader.stream().map(CsvRecord::getFields).toList();
            BadInputException.require(!rows.isEmpty() && rows.get(0).equals(HEADER), "{}", refusal);
            Map<String, String> codes = new LinkedHashMap<>();
            for (List<String> row : rows.subList(1, rows.size())) {
                BadInputException.require(
                        row.size() == 2
                                && !row.get(0).isBlank()
                                && row.get(1).matches("[\\w-]+")
                                && !codes.containsValue(row.get(1)),
                        "{}: each row needs an ID and a code of its own, made of letters, digits and hyphens: {}",
                        file,
                        String.join(",", row));
                // The CSV writer puts an apostrophe before text that a spreadsheet would take for a formula.
                codes.put(row.get(0).replaceFirst("^'(?=[=+@-])", ""), row.get(1));
            }
            return codes;
        } catch (IOException | UncheckedIOException | CsvParseException e) {
            throw new BadInputException(refusal, e);
        }
    }
}
