package org.tragus.results.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
        Origin stored = session.provenance().origin();
        Origin placed = Files.isDirectory(stored.workingFolder()) ? stored : stored.movedTo(database.folder());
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
        Protocol protocol = ProtocolReader.parse(
                new Origin(placed.source(), placed.text(), placed.folder(), overrides, placed.workingFolder()),
                Optional.empty());
        return new Reproduction(
                session,
                protocol,
                new Replay(protocol, session.seed(), session.enrolment(), database.trials(session.number())));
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
