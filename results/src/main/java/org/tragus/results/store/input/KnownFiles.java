package org.tragus.results.store.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sqlite.SQLiteErrorCode;
import org.tragus.results.store.sql.Sql;
import org.tragus.results.store.sql.StoreException;
import org.tragus.stimuli.input.BadInputException;

/**
 * The protocols, inputs and subjects' files that a database names, so that no output replaces one. The database is
 * neither migrated nor changed.
 *
 * <p>Only SQLite ever opens a file that may be a database: on POSIX systems, closing any other handle on it would drop
 * the locks of a session that this process is running.
 */
public final class KnownFiles {
    private static final int MAX_REMEMBERED = 8;
    private static final int HEADER_BYTES = 100;
    private static final Deque<Path> OPENED = new ArrayDeque<>();

    /**
     * A file or a folder that a database names.
     *
     * @param role such as "an input of session 3"
     */
    public record Known(Path path, String role) {}

    private record Named(StoredPath path, Optional<StoredInput> input, String role) {}

    private KnownFiles() {}

    /** The databases that this process opened most recently, which are the ones in use. */
    public static synchronized List<Path> openedDatabases() {
        return List.copyOf(OPENED);
    }

    public static synchronized void noteOpened(Path database) {
        OPENED.remove(database.toAbsolutePath());
        OPENED.addFirst(database.toAbsolutePath());
        if (OPENED.size() > MAX_REMEMBERED) {
            OPENED.removeLast();
        }
    }

    /** Whether the file is an SQLite database, of any version of Tragus or of another program, whole or damaged. */
    public static boolean isDatabase(Path file) {
        try {
            if (!Files.isRegularFile(file)
                    || Files.size(file) < HEADER_BYTES
                    || file.toString().endsWith("-shm")) {
                return false;
            }
        } catch (IOException e) {
            return false;
        }
        try (Sql sql = new Sql(file, true)) {
            sql.number("SELECT count(*) FROM sqlite_master");
            return true;
        } catch (BadInputException | StoreException e) {
            return e.getCause() instanceof SQLException cause
                    && (cause.getErrorCode() & 0xff) == SQLiteErrorCode.SQLITE_CORRUPT.code;
        }
    }

    /**
     * Lists the files that a database names, both at their stored paths and in the database's own folder, in case the
     * study was moved or copied there. An input also counts at {@code output}, or at a folder above it, if the name and
     * the stored hash match. The list is empty for another program's database, or a damaged one.
     */
    public static List<Known> in(Path database, Path output) {
        if (!isDatabase(database)) {
            return List.of();
        }
        Path folder = database.toAbsolutePath().normalize().resolveSibling("");
        List<Named> named = new ArrayList<>();
        List<StoredPath> studyFolders = new ArrayList<>();
        try (Sql sql = new Sql(database, true)) {
            sql.stream(
                    "SELECT min(session), working_folder, protocol_folder, protocol_source FROM sessions GROUP BY 2, 3, 4",
                    row -> {
                        StoredPath protocolFolder = StoredPath.of(row.getString(3));
                        studyFolders.addAll(List.of(StoredPath.of(row.getString(2)), protocolFolder));
                        return new Named(
                                protocolFolder.resolve(
                                        StoredPath.of(row.getString(4)).fileName()),
                                Optional.empty(),
                                "the protocol of session " + row.getInt(1));
                    },
                    named::add);
            ArchiveTables archive = new ArchiveTables(sql);
            for (StoredInput input :
                    StoredInput.where(sql, "rowid IN (SELECT min(rowid) FROM inputs GROUP BY name, sha256)")) {
                named.add(new Named(
                        archive.input(input).orElse(input.path()),
                        Optional.of(input),
                        "an input of session " + input.session()));
            }
            named.addAll(sql
                    .list(
                            "SELECT subject, name, value FROM attributes",
                            row -> new Named(
                                    StoredPath.of(row.getString(3)),
                                    Optional.empty(),
                                    "the " + row.getString(2) + " of the subject " + row.getString(1)))
                    .stream()
                    .filter(attribute -> attribute.path().isAbsolute())
                    .toList());
            named.addAll(sql.list(
                    "SELECT file FROM imports",
                    row -> new Named(StoredPath.of(row.getString(1)), Optional.empty(), "a table of subjects")));
        } catch (BadInputException | StoreException unreadable) {
            // What could be read so far is still protected.
        }
        List<StoredPath> roots = studyFolders.stream().distinct().toList();
        return named.stream()
                .flatMap(file -> places(file, roots, folder, output).map(place -> new Known(place, file.role())))
                .toList();
    }

    private static Stream<Path> places(Named file, List<StoredPath> studyFolders, Path folder, Path output) {
        Optional<Path> stored = file.path().local(folder).filter(Files::exists);
        Stream<Path> moved = stored.isEmpty()
                ? file.path().endingsIn(folder).stream()
                : studyFolders.stream()
                        // While the database is still within the study's folder, that folder was not copied.
                        .filter(root ->
                                root.local(folder).filter(folder::startsWith).isEmpty())
                        .flatMap(root -> file.path().moved(root, folder).stream());
        Stream<Path> byHash = Stream.iterate(output, place -> place != null, Path::getParent)
                .filter(place -> String.valueOf(place.getFileName())
                        .equalsIgnoreCase(file.path().fileName()))
                .filter(place -> file.input().filter(input -> input.isAt(place)).isPresent());
        return Stream.of(stored.stream(), moved.filter(Files::exists), byHash)
                .flatMap(places -> places)
                .distinct();
    }
}
