package org.tragus.results.store.merge;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.tragus.results.store.Database;
import org.tragus.results.store.Subjects;
import org.tragus.results.store.sql.Sql;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** Brings other databases' sessions and subjects into one. A session is known by its UUID, so it is never there twice. */
public final class Merge {
    /** How the user has settled IDs that are in more than one database: as one person, or by a new ID for the one that comes in. */
    public record Identities(Set<String> same, Map<String, String> renamed) {}

    /**
     * The numbers of one source's sessions that were new, that had further trials or notes, and that were already
     * known.
     */
    public record Tally(int added, int extended, int known) {}

    private final Sql target;
    private final SubjectMatcher subjects;
    private final List<String> clashes = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private Merge(Sql target, Identities identities) {
        this.target = target;
        subjects = new SubjectMatcher(target, identities, notes::add);
    }

    /**
     * Merges the sources, or changes nothing if anything clashes. {@code decisions} is told which subjects were
     * renamed, kept or kept apart.
     */
    public static List<Tally> into(
            Database target, List<Database> sources, Identities identities, Consumer<String> decisions) {
        identities
                .renamed()
                .keySet()
                .forEach(id -> BadInputException.require(
                        !identities.same().contains(id),
                        "--same {} and --rename {}=... contradict each other",
                        id,
                        id));
        Merge merge = new Merge(target.sql(), identities);
        List<Tally> tallies = new ArrayList<>();
        target.sql().write(() -> {
            sources.forEach(source -> merge.subjects.findRenamed(source.sql()));
            sources.forEach(source -> source.sql().read(() -> tallies.add(merge.take(source.sql()))));
            merge.clashes.addAll(merge.subjects.clashes());
            BadInputException.require(
                    merge.clashes.isEmpty(),
                    "Nothing was merged, because of these clashes:\n  {}",
                    String.join("\n  ", merge.clashes));
        });
        merge.notes.forEach(decisions);
        return tallies;
    }

    private Tally take(Sql source) {
        Map<String, String> ids = subjects.match(source);
        int added = 0;
        int extended = 0;
        int known = 0;
        for (Map.Entry<String, String> session : source.pairs("SELECT uuid, session FROM sessions ORDER BY session")
                .entrySet()) {
            int from = Integer.parseInt(session.getValue());
            Optional<Integer> here = target
                    .list("SELECT session FROM sessions WHERE uuid = ?", row -> row.getInt(1), session.getKey())
                    .stream()
                    .findFirst();
            if (here.isEmpty()) {
                copy(source, from, here, ids);
                added++;
            } else if (update(source, from, here.get(), ids)) {
                extended++;
            } else {
                known++;
            }
        }
        return new Tally(added, extended, known);
    }

    /** Brings over the further trials, notes and exclusions of a session that both have, and says whether there were any. */
    private boolean update(Sql source, int from, int here, Map<String, String> ids) {
        MergedAnnotations ours = MergedAnnotations.read(target, here);
        MergedAnnotations theirs = MergedAnnotations.read(source, from);
        boolean further = isFurther(source, from, here);
        if (further) {
            Subjects.deleteSession(target, here);
            copy(source, from, Optional.of(here), ids);
        }
        if (ours.hasDecisionsBeyond(theirs) && theirs.hasDecisionsBeyond(ours)) {
            notes.add(Numbers.fill(
                    "the exclusions of session {} were changed both here and in {}, so those of both now hold",
                    here,
                    source.file()));
        }
        MergedAnnotations both = ours.with(theirs);
        both.write(target, here);
        return further || !both.equals(ours);
    }

    /** Whether the source's copy of a session continues the target's copy. */
    private boolean isFurther(Sql source, int from, int here) {
        String query = "SELECT time_utc || audio_sha256 FROM trials WHERE session = ? ORDER BY trial";
        List<String> theirs = source.strings(query, from);
        List<String> ours = target.strings(query, here);
        int common = Math.min(theirs.size(), ours.size());
        if (!theirs.subList(0, common).equals(ours.subList(0, common))) {
            clashes.add(Numbers.fill(
                    "session {} of {} was continued in two places, with different trials; export that database by itself",
                    from,
                    source.file()));
            return false;
        }
        String finished = "SELECT finished_utc IS NOT NULL FROM sessions WHERE session = ?";
        return theirs.size() > ours.size()
                || (theirs.size() == ours.size() && source.number(finished, from) > target.number(finished, here));
    }

    /** Copies a session under the given number, or under the next free one. */
    private void copy(Sql source, int from, Optional<Integer> number, Map<String, String> ids) {
        String subject = source.strings("SELECT subject FROM sessions WHERE session = ?", from)
                .get(0);
        copyRows(source, "sessions", from, Map.of("session", number, "subject", requireNonNull(ids.get(subject))));
        int session = target.number("SELECT last_insert_rowid()");
        Subjects.SESSION_TABLES.forEach(table -> copyRows(source, table, from, Map.of("session", session)));
    }

    /** Copies one session's rows of a table, matching columns by name. {@code replaced} gives new values for some columns. */
    private void copyRows(Sql source, String table, int session, Map<String, Object> replaced) {
        List<String> columns = source.columns(table);
        List<Object[]> rows = source.list(
                "SELECT * FROM " + table + " WHERE session = ?",
                row -> {
                    Object[] values = new Object[columns.size()];
                    for (int i = 0; i < values.length; i++) {
                        values[i] = replaced.getOrDefault(columns.get(i), row.getObject(columns.get(i)));
                    }
                    return values;
                },
                session);
        target.insertAll(table, columns, rows);
    }
}
