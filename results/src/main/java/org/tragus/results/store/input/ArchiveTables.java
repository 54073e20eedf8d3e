package org.tragus.results.store.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tragus.results.store.sql.Sql;
import org.tragus.stimuli.input.Sha256;

/** The two tables that only an archive's copy of a database has. They tell a replay where the inputs are. */
public final class ArchiveTables {
    private final Sql sql;
    private final boolean present;

    public ArchiveTables(Sql sql) {
        this.sql = sql;
        present = sql.number("SELECT count(*) FROM sqlite_master WHERE name = 'archived_inputs'") > 0;
    }

    /** Makes the tables, or empties them in an archive of an archive. */
    public static ArchiveTables create(Sql sql) {
        sql.script("""
                DROP TABLE IF EXISTS archived_inputs;
                DROP TABLE IF EXISTS archived_requests;
                CREATE TABLE archived_inputs (      -- where each row of inputs is, from the database's folder
                    session INTEGER NOT NULL,
                    position INTEGER NOT NULL,
                    path TEXT NOT NULL,
                    PRIMARY KEY (session, position)
                );
                CREATE TABLE archived_requests (    -- which input each path in a protocol, table or parameter means
                    session INTEGER NOT NULL,
                    request_sha256 TEXT NOT NULL,   -- of its folder and its text
                    position INTEGER NOT NULL,      -- 0 for the path itself, then the HRTFs in that folder
                    name TEXT NOT NULL,
                    PRIMARY KEY (session, request_sha256, position)
                );
                """);
        return new ArchiveTables(sql);
    }

    public void putInput(StoredInput input, StoredPath path) {
        sql.into("archived_inputs")
                .set("session", input.session())
                .set("position", input.position())
                .set("path", path.toString())
                .execute();
    }

    public Optional<StoredPath> input(StoredInput input) {
        return paths(
                        "SELECT path FROM archived_inputs WHERE session = ? AND position = ?",
                        input.session(),
                        input.position())
                .stream()
                .findFirst();
    }

    /** {@code names} holds the input that the path refers to, followed by the HRTFs that were taken from it. */
    public void putRequest(int session, StoredPath folder, String text, List<StoredPath> names) {
        put(session, key(folder, text), names);
    }

    /** Copies the path requests that an earlier archive recorded for this session. */
    public void copyRequests(Sql from, int session) {
        new ArchiveTables(from).requests(session).forEach((key, names) -> put(session, key, names));
    }

    private void put(int session, String key, List<StoredPath> names) {
        for (int position = 0; position < names.size(); position++) {
            sql.execute(
                    "INSERT OR IGNORE INTO archived_requests (session, request_sha256, position, name) VALUES (?, ?, ?, ?)",
                    session,
                    key,
                    position,
                    names.get(position).toString());
        }
    }

    /** By {@link #key}, the stored name that each path means, followed by those of the HRTFs in it. */
    public Map<String, List<StoredPath>> requests(int session) {
        Map<String, List<StoredPath>> names = new HashMap<>();
        if (present) {
            sql.stream(
                    "SELECT request_sha256, name FROM archived_requests WHERE session = ? ORDER BY position",
                    row -> Map.entry(row.getString(1), StoredPath.of(row.getString(2))),
                    row -> names.computeIfAbsent(row.getKey(), key -> new ArrayList<>())
                            .add(row.getValue()),
                    session);
        }
        return names;
    }

    private List<StoredPath> paths(String query, Object... values) {
        return present ? sql.list(query, row -> StoredPath.of(row.getString(1)), values) : List.of();
    }

    public static String key(StoredPath folder, String text) {
        return Sha256.of((folder + "\n" + text).getBytes(UTF_8));
    }
}
