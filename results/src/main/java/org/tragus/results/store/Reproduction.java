package org.tragus.results.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.plan.Origin;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.session.Replay;

/** A stored session read again from its own protocol text and the input files as they are now. */
public record Reproduction(SessionRecord session, Protocol protocol, Replay replay) {
    /**
     * If the folder that the session was run in is gone, the database's takes its place.
     *
     * @param moved parameters whose files are now elsewhere, with paths from the current folder
     */
    public static Reproduction of(Database database, SessionRecord session, Map<String, String> moved) {
        Origin placed = originOf(database, session, note -> {});
        Map<String, String> overrides = new LinkedHashMap<>(placed.overrides());
        moved.forEach((name, path) -> {
            if (session.provenance().parameters().containsKey(name)) {
                overrides.put(
                        name,
                        Files.exists(Path.of(path))
                                ? Path.of(path).toAbsolutePath().toString()
                                : path);
            }
        });
        Protocol protocol = ProtocolReader.parse(placed.withOverrides(overrides), Optional.empty());
        return new Reproduction(
                session,
                protocol,
                new Replay(protocol, session.seed(), session.enrolment(), database.trials(session.number())));
    }

    /**
     * The origin that reads a stored session's protocol again, with its files wherever they are now, and in the way of
     * the release that began it. Change it only with its {@code with} methods, which keep both. While the protocol is
     * read, {@code notes} hears of the files that were found elsewhere.
     */
    public static Origin originOf(Database database, SessionRecord session, Consumer<String> notes) {
        Origin stored = session.provenance().origin();
        Path here = Files.isDirectory(stored.workingFolder()) ? stored.workingFolder() : database.folder();
        if (!here.equals(stored.workingFolder())) {
            notes.accept(stored.workingFolder() + " is gone, so " + here + " takes its place");
        }
        return new Origin(
                        stored.source(),
                        stored.text(),
                        here.resolve(stored.workingFolder().relativize(stored.folder())),
                        stored.overrides(),
                        here)
                .withReadAsRelease010(begunByRelease010(database, session));
    }

    /** Whether release 0.1.0 began the session, so that its files must still be read as that release read them. */
    public static boolean begunByRelease010(Database database, SessionRecord session) {
        return database
                .sql()
                .list(
                        "SELECT program_version FROM sittings WHERE session = ? ORDER BY first_trial, rowid LIMIT 1",
                        row -> row.getString(1),
                        session.number())
                .stream()
                .anyMatch(version -> version.equals("0.1.0") || version.equals("0.1.0 as a library"));
    }

    public boolean matches(int trial) {
        return trial <= replay.reproducedTrials() && replay.matches(trial);
    }

    /** What explains a difference. */
    public String cause(String programVersion) {
        List<String> changes = new ArrayList<>(protocol.provenance().changesSince(session.provenance()));
        if (!session.versions().equals(List.of(programVersion))) {
            changes.add("it was run with Tragus " + String.join(" and ", session.versions()) + ", and this is "
                    + programVersion);
        }
        return changes.isEmpty()
                ? "the inputs and the version are the same, so the database or this build of Tragus was changed"
                : String.join("; ", changes);
    }
}
