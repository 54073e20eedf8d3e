package org.tragus.results.store.sql;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.tragus.stimuli.input.BadInputException;

/** A connection to one file. Values are always bound, never pasted into a statement. */
public final class Sql implements AutoCloseable {
    private static final int BUSY_MILLIS = 30_000;
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    public interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    private final Path file;
    private final Connection connection;
    private Optional<MoveDetector> moves = Optional.empty();

    /** {@code immutable} reads a file on a medium that cannot be written, where SQLite could not keep its locks. */
    public Sql(Path file, boolean immutable) {
        this(file, file, immutable);
    }

    /** Works on the file {@code opened}, which may be a copy of {@code file}, while messages name {@code file}. */
    public Sql(Path file, Path opened, boolean immutable) {
        this.file = file;
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_MILLIS);
        config.enforceForeignKeys(true);
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setReadOnly(immutable);
        try {
            // As a URI, a name with a question mark or a colon is still only a name.
            connection = config.createConnection(
                    "jdbc:sqlite:" + opened.toAbsolutePath().toUri() + (immutable ? "?immutable=1" : ""));
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    public static String time(Instant instant) {
        return TIME.format(instant);
    }

    public static OptionalDouble optionalDouble(ResultSet row, String column) throws SQLException {
        double value = row.getDouble(column);
        return row.wasNull() ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    public static Optional<Boolean> optionalFlag(ResultSet row, String column) throws SQLException {
        boolean value = row.getBoolean(column);
        return row.wasNull() ? Optional.empty() : Optional.of(value);
    }

    public Path file() {
        return file;
    }

    /** An empty optional is stored as null. */
    public void execute(String statement, Object... values) {
        try (PreparedStatement prepared = connection.prepareStatement(statement)) {
            bind(prepared, values);
            prepared.execute();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    public Insert into(String table) {
        return new Insert(this, table);
    }

    /** Inserts a batch of rows, each with one value for each of the named columns. */
    public void insertAll(String table, List<String> columns, List<Object[]> rows) {
        if (rows.isEmpty()) {
            return;
        }
        try (PreparedStatement prepared = connection.prepareStatement(Insert.statement(table, columns))) {
            for (Object[] row : rows) {
                bind(prepared, row);
                prepared.addBatch();
            }
            prepared.executeBatch();
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    public void script(String statements) {
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(statements);
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    public <T> void stream(String query, Row<T> reader, Consumer<T> consumer, Object... values) {
        try (PreparedStatement prepared = connection.prepareStatement(query)) {
            bind(prepared, values);
            try (ResultSet rows = prepared.executeQuery()) {
                while (rows.next()) {
                    consumer.accept(reader.read(rows));
                }
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    public <T> List<T> list(String query, Row<T> reader, Object... values) {
        List<T> rows = new ArrayList<>();
        stream(query, reader, rows::add, values);
        return rows;
    }

    /** Returns the query's first column as text. */
    public List<String> strings(String query, Object... values) {
        return list(query, row -> row.getString(1), values);
    }

    public int number(String query, Object... values) {
        return list(query, row -> row.getInt(1), values).get(0);
    }

    /** The query's first two columns as keys and values, in its order. */
    public Map<String, String> pairs(String query, Object... values) {
        Map<String, String> pairs = new LinkedHashMap<>();
        stream(
                query,
                row -> Map.entry(row.getString(1), row.getString(2)),
                pair -> pairs.put(pair.getKey(), pair.getValue()),
                values);
        return pairs;
    }

    /** The names of a table's columns. */
    public List<String> columns(String table) {
        return list("SELECT name FROM pragma_table_info(?)", row -> row.getString(1), table);
    }

    /** Runs the work in one transaction, so that either all of it is committed or none. */
    public void write(Runnable work) {
        transaction("BEGIN IMMEDIATE", work);
        moves.ifPresent(MoveDetector::check);
    }

    /** From now on, {@link #write} fails once the file is no longer where it was. */
    public void watchForMoves() {
        moves = Optional.of(new MoveDetector(this));
    }

    public boolean hasMoved() {
        return moves.filter(MoveDetector::hasMoved).isPresent();
    }

    /** Writes a whole copy to a file that does not exist yet, and waits until it is on the disk. */
    public void copyTo(Path copy) {
        execute("VACUUM INTO ?", copy.toAbsolutePath().toUri().toString());
    }

    /** Runs the work in a read transaction, in which the database does not change. */
    public void read(Runnable work) {
        transaction("BEGIN", work);
    }

    @Override
    public void close() {
        try {
            connection.close();
            if (moves.isPresent()) {
                moves.get().removeAbandonedLog();
            }
        } catch (SQLException e) {
            throw failure(e);
        } catch (IOException e) {
            throw new StoreException(file + ": the log of the moved database cannot be removed", e);
        }
    }

    private void transaction(String begin, Runnable work) {
        execute(begin);
        try {
            work.run();
            execute("COMMIT");
        } catch (RuntimeException e) {
            try {
                execute("ROLLBACK");
            } catch (StoreException alreadyRolledBack) {
                e.addSuppressed(alreadyRolledBack);
            }
            throw e;
        }
    }

    private static void bind(PreparedStatement prepared, Object[] values) throws SQLException {
        for (int i = 0; i < values.length; i++) {
            Object value = values[i];
            if (value instanceof Optional<?> optional) {
                value = optional.orElse(null);
            } else if (value instanceof OptionalDouble optional) {
                value = optional.isPresent() ? Double.valueOf(optional.getAsDouble()) : null;
            }
            prepared.setObject(i + 1, value);
        }
    }

    private RuntimeException failure(SQLException cause) {
        SQLiteErrorCode code = SQLiteErrorCode.getErrorCode(cause.getErrorCode() & 0xff);
        return switch (code) {
            case SQLITE_NOTADB -> new BadInputException(file + ": this is not a Tragus database", cause);
            case SQLITE_CANTOPEN, SQLITE_READONLY ->
                new StoreException(file + ": the database or its folder cannot be written", cause);
            case SQLITE_FULL -> new StoreException(file + ": the disk is full", cause);
            case SQLITE_IOERR ->
                new StoreException(file + ": the database cannot be written; the disk may be full or gone", cause);
            case SQLITE_CORRUPT -> new StoreException(file + ": the database is damaged; go back to a copy", cause);
            case SQLITE_BUSY -> new StoreException(file + ": another program keeps the database locked", cause);
            default -> new StoreException(file + ": " + cause.getMessage(), cause);
        };
    }
}
