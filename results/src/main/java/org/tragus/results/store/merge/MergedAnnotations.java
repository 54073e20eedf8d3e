package org.tragus.results.store.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.tragus.results.store.Annotations;
import org.tragus.results.store.Results.Event;
import org.tragus.results.store.sql.Sql;

/** One copy's notes and exclusions for a session, which a merge must keep whichever copy has more trials. */
record MergedAnnotations(List<Event> events, Map<OptionalInt, String> exclusions) {

    /** An exclusion's key is the run, or empty for the whole session. */
    static MergedAnnotations read(Sql sql, int session) {
        Annotations.OfSession known = new Annotations(sql).of(session);
        Map<OptionalInt, String> exclusions = new HashMap<>();
        known.excluded().ifPresent(reason -> exclusions.put(OptionalInt.empty(), reason));
        known.runs()
                .forEach(run ->
                        run.excluded().ifPresent(reason -> exclusions.put(OptionalInt.of(run.number()), reason)));
        return new MergedAnnotations(
                sql.list(
                        "SELECT kind, detail, after_trial, time_utc FROM events WHERE session = ? AND kind IN (?, ?) ORDER BY rowid",
                        row -> new Event(row.getString(1), row.getString(2), row.getInt(3), row.getString(4)),
                        session,
                        Annotations.NOTE,
                        Annotations.EXCLUSION),
                exclusions);
    }

    /** Whether exclusions were changed in this copy in a way that the other has not seen. */
    boolean hasDecisionsBeyond(MergedAnnotations other) {
        return events.stream()
                .anyMatch(event -> event.kind().equals(Annotations.EXCLUSION) && !other.events.contains(event));
    }

    /**
     * Combines the events of both copies. The exclusions come from the copy that changed them later, or from both if
     * each has changed them.
     */
    MergedAnnotations with(MergedAnnotations other) {
        Map<OptionalInt, String> joined = new HashMap<>();
        if (other.hasDecisionsBeyond(this)) {
            joined.putAll(other.exclusions);
        }
        if (hasDecisionsBeyond(other) || !other.hasDecisionsBeyond(this)) {
            joined.putAll(exclusions);
        }
        return new MergedAnnotations(
                Stream.concat(events.stream(), other.events.stream()).distinct().toList(), joined);
    }

    void write(Sql sql, int session) {
        MergedAnnotations stored = read(sql, session);
        Annotations annotations = new Annotations(sql);
        events.stream()
                .filter(event -> !stored.events.contains(event))
                .forEach(event -> annotations.insertEvent(session, event));
        stored.exclusions.keySet().forEach(run -> annotations.setExclusion(session, run, Optional.empty()));
        exclusions.forEach((run, reason) -> annotations.setExclusion(session, run, Optional.of(reason)));
    }
}
