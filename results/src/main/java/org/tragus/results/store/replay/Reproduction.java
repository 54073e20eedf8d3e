package org.tragus.results.store.replay;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.tragus.protocols.format.ProtocolReader;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.plan.ProtocolSource;
import org.tragus.protocols.session.RestoredSession;
import org.tragus.results.store.Database;
import org.tragus.results.store.input.InputSearch;
import org.tragus.results.store.input.StoredPath;
import org.tragus.results.store.record.SessionRecord;

/**
 * A stored session read again from its own protocol text and the input files as they are now.
 *
 * @param changedInputs the files that were read although their hashes are not the stored ones
 * @param misreadings a sentence for each file that release 0.1.0 misread, and that was read in that way again
 */
public record Reproduction(
        SessionRecord session,
        Protocol protocol,
        RestoredSession replay,
        List<Path> changedInputs,
        List<String> misreadings) {
    /**
     * {@code moved} gives parameters whose files are now elsewhere, with paths from the current folder. Other inputs that have
     * moved are looked for by their hashes, and {@code notes} is told where they were found.
     */
    public static Reproduction of(
            Database database, SessionRecord session, Map<String, String> moved, Consumer<String> notes) {
        SessionInputs inputs = inputs(database, session, notes);
        Map<String, String> overrides = new LinkedHashMap<>(inputs.source().overrides());
        moved.forEach((name, path) -> {
            if (session.provenance().parameters().containsKey(name)) {
                overrides.put(
                        name,
                        StoredPath.of(path)
                                .local(Path.of("").toAbsolutePath())
                                .filter(Files::exists)
                                .map(file -> file + StoredPath.selector(path))
                                .orElse(path));
            }
        });
        Protocol protocol = ProtocolReader.parse(inputs.source().withOverrides(overrides), Optional.empty());
        return new Reproduction(
                session,
                protocol,
                new RestoredSession(protocol, session.seed(), session.enrolment(), database.trials(session.number())),
                inputs.places().stream()
                        .filter(place -> !place.intact()
                                && !protocol.provenance()
                                        .inputs()
                                        .containsValue(place.input().sha256()))
                        .flatMap(place -> place.file().stream())
                        .distinct()
                        .toList(),
                inputs.misreadings());
    }

    /**
     * Returns the source from which a stored session's protocol is read again. It finds the files wherever they are
     * now, and reads them as the release that began the session did. Change it only with its {@code with} methods,
     * which keep both properties. {@code notes} is told of files that were found in another place.
     */
    public static ProtocolSource originOf(Database database, SessionRecord session, Consumer<String> notes) {
        return inputs(database, session, notes).source();
    }

    /** Whether release 0.1.0 began the session, so that its files must still be read as that release read them. */
    public static boolean begunByRelease010(Database database, SessionRecord session) {
        return database
                .sql()
                .strings(
                        "SELECT program_version FROM sittings WHERE session = ? ORDER BY first_trial, rowid LIMIT 1",
                        session.number())
                .stream()
                .anyMatch(version -> version.equals("0.1.0") || version.equals("0.1.0 as a library"));
    }

    public boolean matches(int trial) {
        return trial <= replay.reproducedTrials() && replay.trial(trial).matches();
    }

    /** Explains in words why the replayed samples may differ from the stored hashes. */
    public String cause(String programVersion) {
        List<String> changes = new ArrayList<>(
                changedInputs.isEmpty()
                        ? protocol.provenance().changesSince(session.provenance())
                        : changedInputs.stream()
                                .map(file -> "the contents of " + file + " have changed")
                                .toList());
        if (!session.versions().equals(List.of(programVersion))) {
            changes.add("it was run with Tragus " + String.join(" and ", session.versions()) + ", and this is "
                    + programVersion);
        }
        return changes.isEmpty()
                ? "the inputs and the version are the same, so the database or this build of Tragus was changed"
                : String.join("; ", changes);
    }

    private static SessionInputs inputs(Database database, SessionRecord session, Consumer<String> notes) {
        return new SessionInputs(database, session, new InputSearch(database.sql(), database.folder()), notes);
    }
}
