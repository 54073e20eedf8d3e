package org.tragus.results.archive;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.tragus.results.export.Export;
import org.tragus.results.report.Report;
import org.tragus.results.store.Database;
import org.tragus.results.store.Filter;
import org.tragus.results.store.archive.ArchiveCopy;
import org.tragus.results.table.DescribedTable;
import org.tragus.results.table.TableFormat;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.input.TextFile;
import org.tragus.stimuli.input.Words;

/**
 * The files of an archive, gathered in a temporary folder until it is closed. Exports and the report are made from the
 * archive's own copy of the database, so they hold nothing that was taken out of it.
 */
public final class Archive implements AutoCloseable {
    private static final int MAX_NAME_LENGTH = 80;

    private final ScratchFolder folder;
    private final ArchiveCopy copy;
    private final Codebook codebook = new Codebook();
    private final List<String> warnings = new ArrayList<>();
    private int sessions;

    private Archive(ScratchFolder folder, ArchiveCopy copy) {
        this.folder = folder;
        this.copy = copy;
        warnings.addAll(copy.warnings());
    }

    /** {@code notes} is told of inputs that were found in another createPath. */
    public static Archive of(
            Database source, ArchiveCopy.Options options, String version, Consumer<String> notes, Progress progress) {
        ScratchFolder folder = new ScratchFolder();
        boolean succeeded = false;
        try {
            Archive archive = new Archive(folder, ArchiveCopy.make(source, options, folder.path(), notes));
            archive.writeProtocols();
            archive.searchForIds();
            archive.writeResults(progress);
            archive.writeReadme(options, version);
            succeeded = true;
            return archive;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            if (!succeeded) {
                folder.close();
            }
        }
    }

    public int sessions() {
        return sessions;
    }

    public long inputFiles() {
        return copy.inputs().stream()
                .map(ArchiveCopy.Input::file)
                .filter(file -> !file.isEmpty())
                .distinct()
                .count();
    }

    /** Why the archive is incomplete. These sentences may hold IDs, and are not in it. */
    public List<String> faults() {
        return copy.faults();
    }

    /** Returns warnings about data that was removed, or that could not be. They are not written into the archive. */
    public List<String> warnings() {
        return warnings;
    }

    /** Writes the zip, and leaves {@code out} open. */
    public void write(OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        for (Path file : folder.files()) {
            zip.putNextEntry(new ZipEntry(folder.nameOf(file)));
            Files.copy(file, zip);
            zip.closeEntry();
        }
        zip.finish();
    }

    @Override
    public void close() {
        folder.close();
    }

    private void writeProtocols() throws IOException {
        Map<String, String> filesByText = new HashMap<>();
        Set<String> taken = new HashSet<>();
        List<IndexTables.ProtocolFile> rows = new ArrayList<>();
        for (ArchiveCopy.ProtocolText protocol : copy.protocols()) {
            String file = filesByText.computeIfAbsent(protocol.text(), text -> unusedName(protocol.protocol(), taken));
            Files.writeString(createPath(file), protocol.text());
            rows.add(new IndexTables.ProtocolFile(protocol.session(), protocol.firstTrial(), file));
        }
        writeTable("protocols.csv", IndexTables.protocols(rows));
    }

    private static String unusedName(String protocol, Set<String> taken) {
        String plain = protocol.replaceAll("[^A-Za-z0-9_-]+", "-");
        String stem = "protocols/" + plain.substring(0, Math.min(plain.length(), MAX_NAME_LENGTH));
        String name = stem + ".yaml";
        for (int version = 2; !taken.add(name.toLowerCase(Locale.ROOT)); version++) {
            name = stem + "-" + version + ".yaml";
        }
        return name;
    }

    private void searchForIds() throws IOException {
        IdSearch search = new IdSearch(copy.identifying());
        for (Path file : folder.files()) {
            String name = folder.nameOf(file);
            Set<String> found = name.contains("/") ? search.in(file, name) : Set.of();
            if (!found.isEmpty()) {
                warnings.add(Numbers.fill(
                        "{} holds {}, and cannot be cleaned{}",
                        name,
                        String.join(", ", found),
                        name.startsWith("protocols/")
                                ? "; the database has the same text"
                                : " (among samples, a short ID can also occur by chance)"));
            }
        }
    }

    private void writeResults(Progress progress) throws IOException {
        try (Database database = Database.open(folder.path().resolve(ArchiveCopy.DATABASE))) {
            sessions = database.sessions().size();
            database.read(Filter.USUAL, progress, results -> {
                for (Export export : Export.values()) {
                    writeTable("exports/" + Words.of(export) + ".csv", export.described(results));
                }
            });
            writeTable(
                    "exports/attributes.csv",
                    IndexTables.attributes(database.subjects().all()));
            try {
                Files.writeString(
                        createPath("report.html"),
                        Report.of(database, Filter.USUAL, progress).html());
            } catch (BadInputException e) {
                warnings.add("the archive has no report: " + e.getMessage());
            }
        }
        writeTable("inputs.csv", IndexTables.inputs(copy.inputs()));
        try (OutputStream out = Files.newOutputStream(createPath("codebook.csv"))) {
            TableFormat.CSV.write(codebook.table(), out);
        }
    }

    /** A table without rows is left out of both the archive and the codebook. */
    private void writeTable(String file, DescribedTable table) {
        try {
            boolean hasRows;
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(createPath(file)))) {
                hasRows = codebook.write(file, table, out);
            }
            if (!hasRows) {
                Files.delete(createPath(file));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void writeReadme(ArchiveCopy.Options options, String version) throws IOException {
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(Numbers.fill(
                "This archive of {} was made with Tragus {} on {}.",
                Numbers.count(sessions, "session"),
                version,
                LocalDate.now(ZoneOffset.UTC).toString()));
        if (!faults().isEmpty()) {
            paragraphs.add("IT IS INCOMPLETE: some sessions cannot be replayed from it."
                    + copy.inputs().stream()
                            .filter(input -> input.file().isEmpty())
                            .map(input -> "\n  " + input.status() + ": " + input.name())
                            .distinct()
                            .collect(Collectors.joining()));
        }
        if (!options.subjects().isEmpty() || !options.protocols().isEmpty()) {
            paragraphs.add("It holds a selection of the original database's subjects or protocols.");
        }
        paragraphs.add(TextFile.resource(Archive.class, "readme.txt").stripTrailing());
        if (options.codes().isPresent()) {
            paragraphs.add("""
                    Subjects' IDs were replaced by random codes, whose key is not in this archive, and the lab's folders were
                    taken out of paths. The insides of input files and the protocols' texts are unchanged, and may name
                    people. Dates and times are unchanged too.""");
        }
        if (!options.freeText()) {
            paragraphs.add("""
                    Free text reads "(left out)": typed answers, notes, reasons for exclusion, details of events, and those
                    attributes of subjects that are neither numbers nor files.""");
        }
        Files.writeString(createPath("README.txt"), String.join("\n\n", paragraphs) + "\n");
    }

    private Path createPath(String name) throws IOException {
        Path file = folder.path().resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        return file;
    }
}
