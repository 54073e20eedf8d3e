package org.tragus.results.store.archive;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.plan.Provenance;
import org.tragus.results.store.Database;
import org.tragus.results.store.Subjects;
import org.tragus.results.store.input.ArchiveTables;
import org.tragus.results.store.input.InputSearch;
import org.tragus.results.store.input.StoredInput;
import org.tragus.results.store.input.StoredPath;
import org.tragus.results.store.record.SessionRecord;
import org.tragus.results.store.replay.SessionInputs;
import org.tragus.results.store.sql.Sql;
import org.tragus.stimuli.input.BadInputException;

/** Copies a database and its sessions' inputs into a folder where they stand alone. */
public final class ArchiveCopy {
    public static final String DATABASE = "tragus.db";

    /**
     * What goes into the copy. Empty sets of subjects and protocols mean all of them.
     *
     * @param codes what replaces each ID of the database; empty keeps the IDs
     */
    public record Options(
            Set<String> subjects, Set<String> protocols, Optional<Map<String, String>> codes, boolean freeText) {}

    /** An input of a session. {@code file} is its place in the archive, or empty if it is missing or has changed. */
    public record Input(int session, String name, String sha256, String file, String status) {}

    /** The text that a session's subject was shown from {@code firstTrial} on. */
    public record ProtocolText(int session, int firstTrial, String protocol, String text) {}

    private final Database source;
    private final Options options;
    private final Path folder;
    private final Consumer<String> notes;
    private final List<Input> inputs = new ArrayList<>();
    private final Set<String> faults = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> identifying = new LinkedHashSet<>();
    private final Map<StoredPath, StoredPath> firstFolders = new HashMap<>();
    private List<ProtocolText> protocols = List.of();

    private ArchiveCopy(Database source, Options options, Path folder, Consumer<String> notes) {
        this.source = source;
        this.options = options;
        this.folder = folder;
        this.notes = notes;
    }

    /** Makes the copy in an empty folder. {@code notes} is told of inputs that were found in another place. */
    public static ArchiveCopy make(Database source, Options options, Path folder, Consumer<String> notes) {
        ArchiveCopy copy = new ArchiveCopy(source, options, folder.toAbsolutePath(), notes);
        copy.fill();
        copy.readAgain();
        return copy;
    }

    public List<Input> inputs() {
        return inputs;
    }

    public List<ProtocolText> protocols() {
        return protocols;
    }

    /** Why sessions cannot be replayed from the copy. These sentences may hold IDs and paths. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    /** Returns warnings about data that was removed, and about identifying data that could not be removed. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** Returns the IDs and home folders that must not appear in the archive. It is empty if IDs are kept. */
    public List<String> identifying() {
        return List.copyOf(identifying);
    }

    private void fill() {
        Path file = folder.resolve(DATABASE);
        source.sql().execute("VACUUM INTO ?", file.toUri().toString());
        try (Database copy = Database.open(file)) {
            Sql sql = copy.sql();
            sql.execute("PRAGMA foreign_keys = OFF");
            sql.execute("PRAGMA synchronous = OFF");
            List<SessionRecord> all = copy.sessions();
            Optional<IdReplacer> ids = options.codes().map(codes -> replacer(sql, codes));
            sql.write(() -> {
                sql.execute("DELETE FROM imports");
                copyInputs(sql, select(sql, all), ids);
                redact(sql, ids);
            });
            protocols = sql.list(
                    """
                    SELECT session, 1, protocol, protocol_text FROM sessions UNION
                    SELECT session, min(first_trial), protocol, s.protocol_text FROM sittings s JOIN sessions USING (session)
                    WHERE s.protocol_text IS NOT NULL GROUP BY session, s.protocol_text ORDER BY 1, 2
                    """, row -> new ProtocolText(row.getInt(1), row.getInt(2), row.getString(3), row.getString(4)));
            // Rewriting the file leaves no page that still holds a deleted or a replaced value.
            sql.execute("PRAGMA journal_mode = DELETE");
            sql.execute("VACUUM");
        }
    }

    private List<SessionRecord> select(Sql sql, List<SessionRecord> all) {
        for (String subject : options.subjects()) {
            BadInputException.require(
                    all.stream().anyMatch(session -> session.subject().equals(subject)),
                    "the database has no session of the subject {}",
                    subject);
        }
        for (String protocol : options.protocols()) {
            BadInputException.require(
                    all.stream().anyMatch(session -> session.protocol().equals(protocol)),
                    "the database has no session of the protocol {}",
                    protocol);
        }
        List<SessionRecord> kept = new ArrayList<>();
        for (SessionRecord session : all) {
            if ((options.subjects().isEmpty() || options.subjects().contains(session.subject()))
                    && (options.protocols().isEmpty() || options.protocols().contains(session.protocol()))) {
                kept.add(session);
            } else {
                Subjects.deleteSession(sql, session.number());
            }
        }
        BadInputException.require(!kept.isEmpty(), "there is no session to archive");
        if (!options.subjects().isEmpty() || !options.protocols().isEmpty()) {
            sql.execute("DELETE FROM attributes WHERE subject NOT IN (SELECT subject FROM sessions)");
            sql.execute("DELETE FROM subjects WHERE subject NOT IN (SELECT subject FROM sessions)");
        }
        return kept;
    }

    private IdReplacer replacer(Sql sql, Map<String, String> codes) {
        BadInputException.require(
                codes.keySet().containsAll(new Subjects(sql).ids()),
                "a subject was added while the archive was being made; run the command again");
        IdReplacer ids = new IdReplacer(
                codes,
                String.join("\n", sql.strings("SELECT protocol_text FROM sessions UNION SELECT answers FROM runs")));
        List<StoredPath> files = sql.list(
                "SELECT name FROM inputs UNION SELECT value FROM attributes UNION SELECT given FROM parameters WHERE given IS NOT NULL",
                row -> StoredPath.of(row.getString(1)));
        List<StoredPath> folders = Stream.of(
                        files.stream().map(StoredPath::parent),
                        sql
                                .list(
                                        "SELECT protocol_folder FROM sessions UNION SELECT working_folder FROM sessions",
                                        row -> StoredPath.of(row.getString(1)))
                                .stream(),
                        Stream.of(source.folder().toString(), System.getProperty("user.home"))
                                .map(StoredPath::of))
                .flatMap(paths -> paths)
                .distinct()
                .toList();
        ids.hideFolders(folders);
        ids.followFileNames(StoredInput.where(sql, "1").stream()
                .map(input -> input.path().fileName())
                .distinct()
                .toList());
        codes.keySet().stream()
                .filter(id -> !ids.ambiguous().contains(id) || id.length() > 2)
                .forEach(identifying::add);
        folders.stream()
                .flatMap(path -> IdReplacer.HOME.matcher(path + "/").results().map(MatchResult::group))
                .forEach(home -> identifying.addAll(List.of(home, home.replace('/', '\\'))));
        if (!ids.ambiguous().isEmpty()) {
            warnings.add(
                    "an ID that is a number, one letter or a word of the protocol cannot be told from other values. "
                            + "These were replaced as subjects, in files' names, and in typed text if they have three characters or more: "
                            + String.join(", ", ids.ambiguous()));
        }
        return ids;
    }

    private void copyInputs(Sql sql, List<SessionRecord> sessions, Optional<IdReplacer> ids) {
        ArchiveTables tables = ArchiveTables.create(sql);
        InputSearch search = new InputSearch(source.sql(), source.folder());
        InputCopies copies = new InputCopies(
                folder,
                name -> ids.map(replacer -> replacer.fileName(name)).orElse(name),
                name -> ids.map(replacer -> replacer.responseName(name)).orElse(name));
        Map<Provenance, SessionInputs> read = new HashMap<>();
        for (SessionRecord session : sessions) {
            SessionInputs found = read.computeIfAbsent(session.provenance(), same -> {
                SessionInputs located = new SessionInputs(source, session, search, notes);
                // Reading the protocol tells which input each path means. A failure shows when the copy is read.
                var unused = failureToRead(located);
                return located;
            });
            copySession(sql, tables, copies, session, found, ids);
        }
    }

    private void copySession(
            Sql sql,
            ArchiveTables tables,
            InputCopies copies,
            SessionRecord session,
            SessionInputs found,
            Optional<IdReplacer> ids) {
        Map<StoredPath, StoredPath> folders = new LinkedHashMap<>();
        found.places().stream()
                .map(SessionInputs.Place::input)
                .collect(Collectors.groupingBy(found::anchorOf, LinkedHashMap::new, Collectors.toList()))
                .forEach((from, group) -> folders.put(from, copies.folderFor(from, group, found.readsWhole(from))));
        folders.forEach(firstFolders::putIfAbsent);
        Map<StoredPath, StoredPath> names = new HashMap<>(folders);
        for (SessionInputs.Place place : found.places()) {
            StoredInput stored = place.input();
            StoredInput input = new StoredInput(session.number(), stored.position(), stored.name(), stored.sha256());
            StoredPath anchor = found.anchorOf(stored);
            StoredPath to = copies.pathOf(input, anchor, requireNonNull(folders.get(anchor)));
            InputCopies.Copy copy = place.intact()
                    ? copies.copy(
                            input,
                            place.file().orElseThrow(),
                            to,
                            found.source().readAsRelease010())
                    : new InputCopies.Copy(to, input.sha256());
            names.put(input.path(), copy.path());
            String name = ids.isPresent() ? copy.path() + StoredPath.selector(input.name()) : input.name();
            sql.execute(
                    "UPDATE inputs SET name = ?, sha256 = ? WHERE session = ? AND position = ?",
                    name,
                    copy.sha256(),
                    input.session(),
                    input.position());
            boolean changed =
                    place.file().filter(file -> file.toFile().exists()).isPresent();
            String status = place.intact() ? "included" : changed ? "changed" : "missing";
            inputs.add(new Input(
                    input.session(),
                    name,
                    copy.sha256(),
                    place.intact() ? copy.path().toString() : "",
                    status));
            if (place.intact()) {
                tables.putInput(input, copy.path());
            } else {
                faults.add(input.name() + (changed ? " has changed since it was used" : " is missing")
                        + ", and no file with its stored hash was found, so the archive lacks it");
            }
        }
        if (ids.isPresent()) {
            renamePaths(sql, tables, session.number(), found, text -> ids.get().text(text, folders), names);
        } else {
            tables.copyRequests(source.sql(), session.number());
        }
    }

    /**
     * Ties each path in the protocol, its tables and its parameters to its input, because the stored folders are
     * removed.
     */
    private static void renamePaths(
            Sql sql,
            ArchiveTables tables,
            int session,
            SessionInputs found,
            UnaryOperator<String> clean,
            Map<StoredPath, StoredPath> names) {
        found.resolutions().forEach((request, resolution) -> {
            List<StoredPath> meant = Stream.concat(Stream.of(resolution.name()), resolution.hrtfs().stream())
                    .map(name -> requireNonNull(names.get(name)))
                    .toList();
            for (StoredPath from : resolution.from()) {
                // A table may lie in the protocol's folder, so a path from there is recorded for both.
                List<StoredPath> starts = new ArrayList<>(
                        Optional.ofNullable(names.get(from)).stream().toList());
                if (request.overridden()
                        || request.folder().equals(found.source().folder())) {
                    starts.add(StoredPath.HERE);
                }
                String text = request.overridden() ? clean.apply(request.text()) : request.text();
                starts.forEach(start -> tables.putRequest(session, start, text, meant));
            }
        });
        for (String column : List.of("value", "given")) {
            sql.pairs(
                            "SELECT name, " + column + " FROM parameters WHERE session = ? AND " + column
                                    + " IS NOT NULL",
                            session)
                    .forEach((name, value) -> sql.execute(
                            "UPDATE parameters SET " + column + " = ? WHERE session = ? AND name = ?",
                            clean.apply(value),
                            session,
                            name));
        }
        sql.execute(
                "UPDATE sessions SET protocol_source = ?, protocol_folder = '.', working_folder = '.' WHERE session = ?",
                StoredPath.of(found.source().name()).fileName(),
                session);
    }

    private void redact(Sql sql, Optional<IdReplacer> ids) {
        Redaction redaction = new Redaction(sql);
        if (!options.freeText()) {
            List<String> attributes = redaction.leaveOutFreeText();
            if (!attributes.isEmpty()) {
                warnings.add(
                        "these attributes of subjects are text, and were left out: " + String.join(", ", attributes));
            }
            List<String> used = sql.strings("""
                    SELECT DISTINCT p.name FROM parameters p JOIN sessions USING (session) JOIN attributes a USING (subject)
                    WHERE p.given IS NOT NULL AND a.name = lower(p.name) AND a.value = ?
                    """, Redaction.LEFT_OUT);
            if (!used.isEmpty()) {
                warnings.add(
                        "these stay as parameters of sessions, since a replay needs them: " + String.join(", ", used));
            }
        } else if (ids.isPresent()) {
            List<String> attributes = redaction.textAttributes();
            warnings.add("typed answers and notes are kept, and may tell who a subject is"
                    + (attributes.isEmpty() ? "" : ", as may the attributes " + String.join(", ", attributes))
                    + "; --no-free-text leaves them out");
        }
        ids.ifPresent(replacer -> redaction.replaceIds(replacer, firstFolders));
    }

    /** Proves that each session's protocol can be read from the copy alone, with inputs of the stored hashes. */
    private void readAgain() {
        try (Database copy = Database.open(folder.resolve(DATABASE))) {
            InputSearch search = new InputSearch(copy.sql(), folder);
            Map<Provenance, Optional<String>> failures = new HashMap<>();
            for (SessionRecord session : copy.sessions()) {
                boolean complete = inputs.stream()
                        .noneMatch(input -> input.session() == session.number()
                                && input.file().isEmpty());
                Optional<String> failure = complete
                        ? failures.computeIfAbsent(session.provenance(), same -> {
                            SessionInputs found = new SessionInputs(copy, session, search, note -> {});
                            return found.places().stream()
                                    .filter(place -> !place.intact())
                                    .map(place -> "the copy of " + place.input().name() + " has another hash")
                                    .findFirst()
                                    .or(() -> failureToRead(found));
                        })
                        : Optional.of("it lacks an input");
                failure.ifPresent(why ->
                        faults.add("session " + session.number() + " cannot be replayed from the archive: " + why));
            }
        }
    }

    private static Optional<String> failureToRead(SessionInputs inputs) {
        try {
            Map<String, String> read = ProtocolReader.parse(inputs.source(), Optional.empty())
                    .provenance()
                    .inputs();
            return inputs.places().stream()
                    .map(SessionInputs.Place::input)
                    .filter(input -> !read.containsValue(input.sha256()))
                    .map(input -> "its protocol does not lead to " + input.name())
                    .findFirst();
        } catch (BadInputException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
