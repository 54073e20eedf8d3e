package org.tragus.results.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** Brings other databases' sessions and subjects into one. A session is known by its UUID, so it is never there twice. */
public final class Merge {
    /** How the user has settled IDs that are in more than one database: as one person, or by a new ID for the one that comes in. */
    public record Identities(Set<String> same, Map<String, String> renamed) {}

    /** What one source gave. */
    public record Tally(int added, int extended, int known) {}

    private final Sql target;
    private final Identities identities;
    private final List<String> clashes = new ArrayList<>();

    private Merge(Sql target, Identities identities) {
        this.target = target;
        this.identities = identities;
    }

    /** Changes nothing if anything clashes. */
    public static List<Tally> into(Database target, List<Database> sources, Identities identities) {
        Merge merge = new Merge(target.sql(), identities);
        List<Tally> tallies = new ArrayList<>();
        target.sql().write(() -> {
            sources.forEach(source -> source.sql().read(() -> tallies.add(merge.take(source.sql()))));
            BadInputException.require(
                    merge.clashes.isEmpty(),
                    "Nothing was merged, because of these clashes:\n  {}",
                    String.join("\n  ", merge.clashes));
        });
        return tallies;
    }

    private Tally take(Sql source) {
        Map<String, String> ids = new HashMap<>();
        new Subjects(source).all().forEach(subject -> ids.put(subject.id(), identify(source, subject)));
        int[] counts = new int[3];
        for (Map.Entry<String, String> session : source.pairs("SELECT uuid, session FROM sessions ORDER BY session")
                .entrySet()) {
            int from = Integer.parseInt(session.getValue());
            Optional<Integer> here = target
                    .list("SELECT session FROM sessions WHERE uuid = ?", row -> row.getInt(1), session.getKey())
                    .stream()
                    .findFirst();
            if (here.isEmpty() || isFurther(source, from, here.get())) {
                here.ifPresent(number -> Subjects.deleteSession(target, number));
                copy(source, from, here, ids);
                counts[here.isEmpty() ? 0 : 1]++;
            } else {
                counts[2]++;
            }
        }
        return new Tally(counts[0], counts[1], counts[2]);
    }

    /** The subject's ID in the target. One ID is one person only if a session or their attributes show it, or the user says so. */
    private String identify(Sql source, Subjects.Subject subject) {
        Optional<String> met =
                source
                        .list("SELECT uuid FROM sessions WHERE subject = ?", row -> row.getString(1), subject.id())
                        .stream()
                        .flatMap(
                                uuid -> target
                                        .list(
                                                "SELECT subject FROM sessions WHERE uuid = ?",
                                                row -> row.getString(1),
                                                uuid)
                                        .stream())
                        .findFirst();
        Subjects known = new Subjects(target);
        String id = met.orElse(
                known.find(subject.id()).isPresent()
                        ? identities.renamed().getOrDefault(subject.id(), subject.id())
                        : subject.id());
        known.find(id).ifPresent(other -> {
            List<String> shared = subject.attributes().keySet().stream()
                    .filter(other.attributes()::containsKey)
                    .toList();
            List<String> differing = shared.stream()
                    .filter(name -> !Objects.equals(
                            plain(subject.attributes().get(name)),
                            plain(other.attributes().get(name))))
                    .toList();
            boolean unproven = met.isEmpty() && shared.isEmpty() && subject.sessions() > 0 && other.sessions() > 0;
            if ((unproven || (met.isEmpty() && !differing.isEmpty()))
                    && !identities.same().contains(id)) {
                clashes.add(Numbers.fill(
                        "the subject {} of {} is already known, {}; add --same {} if it is one person, or --rename {}=NEW if not",
                        subject.id(),
                        source.file(),
                        unproven ? "with other sessions" : "with another " + String.join(" and ", differing),
                        id,
                        subject.id()));
            }
        });
        Map<String, String> added = new LinkedHashMap<>(subject.attributes());
        known.find(id)
                .ifPresent(other -> added.keySet().removeAll(other.attributes().keySet()));
        if (!added.isEmpty() || subject.sessions() == 0) {
            known.put(id, added);
        }
        return id;
    }

    /** Each booth keeps the same file in its own folder. */
    private static String plain(@Nullable String value) {
        return String.valueOf(value).replaceFirst("^(/|[A-Za-z]:\\\\).*[/\\\\]", "");
    }

    /** Whether the source's copy of a session has gone on from the target's. */
    private boolean isFurther(Sql source, int from, int here) {
        String query = "SELECT time_utc || audio_sha256 FROM trials WHERE session = ? ORDER BY trial";
        List<String> theirs = source.list(query, row -> row.getString(1), from);
        List<String> ours = target.list(query, row -> row.getString(1), here);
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

    private void copy(Sql source, int from, Optional<Integer> number, Map<String, String> ids) {
        Object[] head = rows(source, "sessions", from).get(0);
        head[0] = number;
        head[2] = requireNonNull(ids.get(String.valueOf(head[2])));
        target.insert("sessions", head);
        int session = target.number("SELECT last_insert_rowid()");
        for (String table : Subjects.SESSION_TABLES) {
            List<Object[]> rows = rows(source, table, from);
            rows.forEach(row -> row[0] = session);
            target.insertAll(table, rows);
        }
    }

    private static List<Object[]> rows(Sql source, String table, int session) {
        return source.list(
                "SELECT * FROM " + table + " WHERE session = ?",
                row -> {
                    Object[] values = new Object[row.getMetaData().getColumnCount()];
                    for (int i = 0; i < values.length; i++) {
                        values[i] = row.getObject(i + 1);
                    }
                    return values;
                },
                session);
    }
}
