package org.tragus.results.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.session.Journal;
import org.tragus.results.store.input.KnownFiles;
import org.tragus.results.store.record.SessionRecord;
import org.tragus.results.store.sql.Sql;
import org.tragus.results.store.sql.StoreException;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Progress;

/**
 * An SQLite file of sessions and subjects. A session is run with {@link #attend}, and results are seen with {@link
 * #read}.
 */
public final class Database implements AutoCloseable {
    private final Sql sql;
    private Optional<Path> temporaryCopy = Optional.empty();

    private Database(Sql sql, Consumer<Sql> preparation) {
        this.sql = sql;
        KnownFiles.noteOpened(sql.file());
        try {
            preparation.accept(sql);
        } catch (RuntimeException e) {
            sql.close();
            throw e;
        }
    }

    /** Opens the file for running sessions, and makes it if there is none. */
    public static Database create(Path file) {
        BadInputException.require(!Files.isDirectory(file), "{}: this is a folder, not a database", file);
        BadInputException.require(
                Files.isDirectory(file.toAbsolutePath().resolveSibling("")), "{}: its folder does not exist", file);
        return new Database(new Sql(file, false), sql -> {
            Schema.CURRENT.migrate(sql);
            // With a write-ahead log an export cannot hold up a trial. Copying the log back after every commit keeps
            // the one file whole, for someone who takes only that after a crash.
            sql.execute("PRAGMA journal_mode = WAL");
            sql.execute("PRAGMA wal_autocheckpoint = 1");
            sql.execute("PRAGMA fullfsync = ON");
            // The log's files appear with the first read.
            Schema.CURRENT.versionOf(sql);
            sql.watchForMoves();
        });
    }

    /** Returns false if the file does not exist yet, or is empty. */
    public static boolean hasTables(Path file) {
        return versionOf(file) > 0;
    }

    /** A subject's attributes as they are stored; none if the subject, or the database, is new. */
    public static Map<String, String> storedAttributes(Path file, String subject) {
        if (!Files.isRegularFile(file)) {
            return Map.of();
        }
        try (Sql sql = new Sql(file, false)) {
            return Schema.CURRENT.versionOf(sql) == 0
                    ? Map.of()
                    : sql.pairs("SELECT name, value FROM attributes WHERE subject = ?", subject);
        }
    }

    /** Opens an existing file for its results. One from an earlier release is migrated, if it can be written. */
    public static Database open(Path file) {
        return open(
                file,
                Files.isWritable(file) && Files.isWritable(file.toAbsolutePath().resolveSibling("")));
    }

    /** Opens an existing file only to read it. One from an earlier release stays as it is, and a migrated copy is read. */
    public static Database openUnchanged(Path file) {
        return open(file, false);
    }

    private static Database open(Path file, boolean migrateInPlace) {
        BadInputException.require(
                Files.isRegularFile(file),
                "{}: there is no such database; run a session first, or name one with --db",
                file);
        boolean archived =
                !Files.isWritable(file.toAbsolutePath().resolveSibling("")) && !Files.exists(Path.of(file + "-wal"));
        Database database = new Database(new Sql(file, archived), sql -> {
            BadInputException.require(Schema.CURRENT.versionOf(sql) > 0, "{}: the database is empty", file);
            if (migrateInPlace) {
                Schema.CURRENT.migrate(sql);
            }
        });
        if (!isOutdated(Schema.CURRENT.versionOf(database.sql))) {
            return database;
        }
        try (database) {
            return database.migratedCopy();
        }
    }

    /** Whether an earlier release wrote the file, so that opening it to write will migrate it. */
    public static boolean isOutdated(Path file) {
        return isOutdated(versionOf(file));
    }

    private static boolean isOutdated(int version) {
        return version > 0 && version < Schema.CURRENT.steps().size();
    }

    private static int versionOf(Path file) {
        if (!Files.isRegularFile(file)) {
            return 0;
        }
        try (Sql sql = new Sql(file, false)) {
            return Schema.CURRENT.versionOf(sql);
        }
    }

    private Database migratedCopy() {
        try {
            Path copy = Files.createTempFile("tragus-", ".db");
            copy.toFile().deleteOnExit();
            sql.copyTo(copy);
            Database migrated = new Database(new Sql(sql.file(), copy, false), opened -> {
                Schema.CURRENT.applySteps(opened);
                opened.execute("PRAGMA query_only = ON");
            });
            migrated.temporaryCopy = Optional.of(copy);
            return migrated;
        } catch (IOException e) {
            throw new StoreException(
                    sql.file() + ": an earlier release wrote it, and no temporary copy can be made to read it", e);
        }
    }

    /**
     * Continues the subject's unfinished session of this protocol, or else begins one. A person's sessions and
     * simulated ones never continue each other.
     */
    public StoredSession attend(Protocol protocol, Sitting sitting) {
        SessionLock lock = SessionLock.acquire(sql.file(), sitting.subject(), protocol.name());
        try {
            return new Sessions(sql).attend(protocol, sitting, lock);
        } catch (RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** The sessions of a person, or of simulated listeners under that ID, that {@link #attend} would continue. */
    public List<UnfinishedSession> unfinished(String subject, boolean human) {
        return new Sessions(sql).unfinished(subject, human);
    }

    public Annotations annotations() {
        return new Annotations(sql);
    }

    public Backups backups() {
        return new Backups(sql);
    }

    /** Whether the file was found to be moved, deleted or replaced after a commit. */
    public boolean hasMoved() {
        return sql.hasMoved();
    }

    /** Lets {@code reader} see the results as they stand at one moment, even while a session adds to them. */
    public void read(Filter filter, Consumer<Results> reader) {
        read(filter, Progress.UNWATCHED, reader);
    }

    /** {@code progress} follows each pass through the sessions. */
    public void read(Filter filter, Progress progress, Consumer<Results> reader) {
        sql.read(() -> reader.accept(new Results(sql, filter, progress)));
    }

    public List<SessionRecord> sessions() {
        return new Sessions(sql).all();
    }

    public Subjects subjects() {
        return new Subjects(sql);
    }

    public Sql sql() {
        return sql;
    }

    public Journal.Reader trials(int session) {
        return new StoredTrials(sql, session);
    }

    public Path folder() {
        return sql.file().toAbsolutePath().resolveSibling("");
    }

    @Override
    public void close() {
        sql.close();
        temporaryCopy.ifPresent(copy -> copy.toFile().delete());
    }
}
