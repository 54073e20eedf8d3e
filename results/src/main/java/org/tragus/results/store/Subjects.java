package org.tragus.results.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tragus.results.store.sql.Sql;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** The subjects of a database, and their attributes. */
public final class Subjects {
    /** Every table with a session column, each before those that refer to it. */
    public static final List<String> SESSION_TABLES = List.of(
            "parameters", "inputs", "sittings", "runs", "factors", "trials", "parts", "plays", "poses", "events");

    /** A subject who was imported, or has a session, or both. */
    public record Subject(String id, Map<String, String> attributes, int sessions) {}

    private final Sql sql;

    public Subjects(Sql sql) {
        this.sql = sql;
    }

    public List<Subject> all() {
        return ids().stream().map(this::read).toList();
    }

    public Optional<Subject> find(String id) {
        return Optional.of(id).filter(ids()::contains).map(this::read);
    }

    /** Remembers a table that subjects came from, so that no output replaces it. */
    public void rememberTable(Path table) {
        sql.execute(
                "INSERT OR IGNORE INTO imports (file) VALUES (?)",
                table.toAbsolutePath().normalize().toString());
    }

    /** Adds subjects and sets the attributes given, all or none. An empty value removes one, and the others stay. */
    public void put(Map<String, Map<String, String>> attributesById) {
        sql.write(() -> attributesById.forEach(this::put));
    }

    public void put(String id, Map<String, String> attributes) {
        sql.execute("INSERT OR IGNORE INTO subjects (subject) VALUES (?)", id);
        attributes.forEach((name, value) -> {
            if (value.isEmpty()) {
                sql.execute("DELETE FROM attributes WHERE subject = ? AND name = ?", id, name);
            } else {
                sql.execute(
                        "INSERT INTO attributes (subject, name, value) VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET value = excluded.value",
                        id,
                        name,
                        value);
            }
        });
    }

    /** A warning for each of these IDs that is new, and is nearly a known one or another of them. */
    public List<String> nearMatches(Collection<String> incoming) {
        Set<String> seen = new LinkedHashSet<>(ids());
        List<String> warnings = new ArrayList<>();
        for (String id : incoming) {
            if (!seen.contains(id)) {
                SubjectIds.near(id, seen)
                        .forEach(near -> warnings.add(Numbers.fill(
                                "{} is added as a new subject beside {}; if they are one person, rename one to the other",
                                id,
                                near)));
                seen.add(id);
            }
        }
        return warnings;
    }

    /** Returns the subject with this ID, or throws if there is none. */
    public Subject get(String id) {
        return find(id).orElseThrow(() -> new BadInputException(sql.file() + " has no subject \"" + id + "\""
                + SubjectIds.near(id, ids()).stream()
                        .findFirst()
                        .map(near -> "; did you mean \"" + near + "\"?")
                        .orElse("")));
    }

    /**
     * Gives a subject's sessions and attributes another ID.
     *
     * @param samePerson allows an ID that is in use, whose own attributes then stay
     * @return the attributes that were dropped for that reason
     */
    public Map<String, String> rename(String id, String wanted, boolean samePerson) {
        String newId = Sitting.requireSubject(wanted);
        BadInputException.require(!id.equals(newId), "{} has that ID already", id);
        Map<String, String> dropped = new LinkedHashMap<>();
        whileIdle(
                List.of(id, newId),
                () -> sql.write(() -> {
                    Subject subject = get(id);
                    Optional<Subject> other = find(newId);
                    BadInputException.require(
                            other.isEmpty() || samePerson,
                            "there is a subject {} already; add --same if {} and {} are one person",
                            newId,
                            id,
                            newId);
                    Map<String, String> kept = other.map(Subject::attributes).orElse(Map.of());
                    Map<String, String> moved = new LinkedHashMap<>();
                    subject.attributes()
                            .forEach((name, value) ->
                                    (kept.getOrDefault(name, value).equals(value) ? moved : dropped).put(name, value));
                    put(newId, moved);
                    // The old ID is not recorded, since it may be a person's name.
                    sessionsOf(id)
                            .forEach(session ->
                                    new Annotations(sql).addEvent(session, "renamed", "the subject's ID was changed"));
                    sql.execute("UPDATE sessions SET subject = ? WHERE subject = ?", newId, id);
                    deleteRow(sql, id);
                }));
        return dropped;
    }

    /**
     * Erases the subject's sessions and attributes, and rewrites the file so that no page keeps any of them. The same is
     * done to the database's dated backups.
     */
    public void erase(String id) {
        whileIdle(List.of(id), () -> {
            List<String> uuids = sql.strings("SELECT uuid FROM sessions WHERE subject = ?", id);
            for (Path backup : new Backups(sql).files()) {
                try (Sql copy = new Sql(backup, false)) {
                    erase(copy, id, uuids);
                }
            }
            erase(sql, id, uuids);
            BadInputException.require(
                    sql.number("PRAGMA wal_checkpoint(TRUNCATE)") == 0,
                    "{} is removed, but another program is reading {}, so traces stay in its log until that one ends",
                    id,
                    sql.file());
        });
    }

    /** A backup may know the person by an earlier ID, and this ID as someone else's, so sessions are found by UUID. */
    private static void erase(Sql sql, String id, List<String> uuids) {
        sql.execute("PRAGMA secure_delete = ON");
        sql.write(() -> {
            Set<String> ids = new HashSet<>(Set.of(id));
            for (String uuid : uuids) {
                sql.pairs("SELECT session, subject FROM sessions WHERE uuid = ?", uuid)
                        .forEach((session, subject) -> {
                            ids.add(subject);
                            deleteSession(sql, Integer.parseInt(session));
                        });
            }
            ids.stream()
                    .filter(known -> new Subjects(sql).sessionsOf(known).isEmpty())
                    .forEach(known -> deleteRow(sql, known));
        });
        sql.execute("VACUUM");
    }

    /** Runs the work with these subjects' sessions locked, and throws if one of them is running. */
    private void whileIdle(List<String> ids, Runnable work) {
        List<SessionLock> locks = new ArrayList<>();
        try {
            for (String id : ids) {
                for (String protocol : sql.strings("SELECT DISTINCT protocol FROM sessions WHERE subject = ?", id)) {
                    locks.add(SessionLock.acquire(sql.file(), id, protocol));
                }
            }
            work.run();
        } finally {
            locks.forEach(SessionLock::discard);
        }
    }

    private List<Integer> sessionsOf(String id) {
        return sql.list("SELECT session FROM sessions WHERE subject = ?", row -> row.getInt(1), id);
    }

    private static void deleteRow(Sql sql, String id) {
        sql.execute("DELETE FROM attributes WHERE subject = ?", id);
        sql.execute("DELETE FROM subjects WHERE subject = ?", id);
    }

    public static void deleteSession(Sql sql, int session) {
        for (int table = SESSION_TABLES.size() - 1; table >= 0; table--) {
            sql.execute("DELETE FROM " + SESSION_TABLES.get(table) + " WHERE session = ?", session);
        }
        sql.execute("DELETE FROM sessions WHERE session = ?", session);
    }

    public List<String> ids() {
        return sql.strings("SELECT subject FROM subjects UNION SELECT subject FROM sessions ORDER BY 1");
    }

    private Subject read(String id) {
        return new Subject(
                id,
                sql.pairs("SELECT name, value FROM attributes WHERE subject = ? ORDER BY rowid", id),
                sql.number("SELECT count(*) FROM sessions WHERE subject = ?", id));
    }
}
