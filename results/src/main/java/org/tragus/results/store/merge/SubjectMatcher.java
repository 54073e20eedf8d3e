package org.tragus.results.store.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tragus.results.store.SubjectIds;
import org.tragus.results.store.Subjects;
import org.tragus.results.store.sql.Sql;
import org.tragus.stimuli.input.Numbers;

/**
 * Decides, during a merge, which subject of the target each subject of a source is. Two people in two booths can have
 * the same ID and the same age, so only a shared session or the user's word makes them one.
 */
final class SubjectMatcher {
    private final Sql target;
    private final Subjects known;
    private final Merge.Identities identities;
    private final Consumer<String> notes;
    private final List<String> clashes = new ArrayList<>();
    private final Set<String> unsettled = new LinkedHashSet<>();
    private final Set<String> renamed = new HashSet<>();
    private final Map<String, String> presentIds = new HashMap<>();
    private final Set<String> joined = new HashSet<>();

    SubjectMatcher(Sql target, Merge.Identities identities, Consumer<String> notes) {
        this.target = target;
        this.identities = identities;
        this.notes = notes;
        known = new Subjects(target);
    }

    /** Notes the IDs that the target has changed since an earlier merge. Call it for every source before {@link #match}. */
    void findRenamed(Sql source) {
        new Subjects(source)
                .ids()
                .forEach(id -> ownerOfSharedSession(source, id).ifPresent(owner -> presentIds.put(id, owner)));
    }

    /** The ID in the target for each ID of the source. The subjects' attributes are brought over. */
    Map<String, String> match(Sql source) {
        List<String> present = known.ids();
        Map<String, String> ids = new LinkedHashMap<>();
        List<Subjects.Subject> subjects = new Subjects(source).all();
        List<String> incoming = subjects.stream().map(Subjects.Subject::id).toList();
        for (Subjects.Subject subject : subjects) {
            if (Optional.ofNullable(presentIds.get(subject.id()))
                    .flatMap(known::find)
                    .filter(other -> addsNothing(subject, other))
                    .isPresent()) {
                continue;
            }
            Optional<String> shared = ownerOfSharedSession(source, subject.id());
            String id = shared.orElse(
                    present.contains(subject.id())
                            ? identities.renamed().getOrDefault(subject.id(), subject.id())
                            : subject.id());
            if (!id.equals(subject.id())) {
                notes.accept(Numbers.fill(
                        "{} of {} is {} here{}",
                        subject.id(),
                        source.file(),
                        id,
                        shared.isPresent() ? ", as a shared session shows" : ""));
                if (id.equals(identities.renamed().get(subject.id()))) {
                    renamed.add(subject.id());
                }
            }
            if (shared.isEmpty()) {
                boolean takenInSource = !id.equals(subject.id()) && (incoming.contains(id) || ids.containsValue(id));
                checkNewcomer(source, subject, id, takenInSource, present);
            } else {
                joined.add(id);
            }
            addAttributes(source, subject, id);
            ids.put(subject.id(), id);
        }
        return ids;
    }

    /** Returns every clash that prevents the merge. Call it after the last source. */
    List<String> clashes() {
        List<String> all = new ArrayList<>(clashes);
        identities.renamed().forEach((id, other) -> {
            if (!renamed.contains(id)) {
                all.add(Numbers.fill(
                        "--rename {}={} would change nothing, because no second person comes in as {}; \"tragus subjects rename\" changes an ID",
                        id,
                        other,
                        id));
            }
        });
        if (unsettled.size() > 1) {
            all.add("if each of these IDs is one person, add --same " + String.join(",", unsettled));
        }
        if (all.isEmpty()) {
            identities.same().stream()
                    .filter(id -> !joined.contains(id))
                    .sorted()
                    .forEach(id ->
                            notes.accept("--same " + id + " was not needed, because that ID is not in two databases"));
        }
        return all;
    }

    private Optional<String> ownerOfSharedSession(Sql source, String id) {
        return source.strings("SELECT uuid FROM sessions WHERE subject = ?", id).stream()
                .flatMap(uuid -> target.strings("SELECT subject FROM sessions WHERE uuid = ?", uuid).stream())
                .findFirst();
    }

    private void checkNewcomer(
            Sql source, Subjects.Subject subject, String id, boolean takenInSource, List<String> present) {
        Optional<Subjects.Subject> other = present.contains(id) ? known.find(id) : Optional.empty();
        boolean renaming = !id.equals(subject.id());
        if (other.isEmpty() && !takenInSource) {
            SubjectIds.near(id, present)
                    .forEach(near -> notes.accept(Numbers.fill(
                            "{} of {} is kept apart from {}; if they are one person, use \"tragus subjects rename\" with --same",
                            id,
                            source.file(),
                            near)));
        } else if (identities.same().contains(id)) {
            joined.add(id);
        } else if (renaming) {
            // Merging again finds the row that the first merge renamed.
            if (takenInSource
                    || !other.orElseThrow().attributes().equals(subject.attributes())
                    || subject.sessions() > 0) {
                clashes.add(Numbers.fill(
                        "--rename {}={} would join the {} of {} with another subject, {}; choose an ID that is free, or add --same {} if they are one person",
                        subject.id(),
                        id,
                        subject.id(),
                        source.file(),
                        id,
                        id));
            }
        } else if (!addsNothing(subject, other.orElseThrow()) && !addsNothing(other.orElseThrow(), subject)) {
            List<String> differing = differing(subject, other.orElseThrow());
            unsettled.add(id);
            clashes.add(Numbers.fill(
                    "the subject {} of {} is already known, {}; add --same {} if it is one person, or --rename {}=NEW if not",
                    id,
                    source.file(),
                    differing.isEmpty()
                            ? "but no session is shared"
                            : "with another " + String.join(" and ", differing),
                    id,
                    id));
        }
    }

    /**
     * Whether a subject has no session, and no attribute that the other lacks. Such a row comes from importing one table
     * in several booths, and no data of two people can be mixed through it.
     */
    private static boolean addsNothing(Subjects.Subject subject, Subjects.Subject other) {
        return subject.sessions() == 0
                && other.attributes().keySet().containsAll(subject.attributes().keySet())
                && differing(subject, other).isEmpty();
    }

    private void addAttributes(Sql source, Subjects.Subject subject, String id) {
        Map<String, String> added = new LinkedHashMap<>(subject.attributes());
        known.find(id).ifPresent(other -> {
            added.keySet().removeAll(other.attributes().keySet());
            differing(subject, other)
                    .forEach(name -> notes.accept(Numbers.fill(
                            "{} keeps the {} {}, although {} has {}",
                            id,
                            name,
                            String.valueOf(other.attributes().get(name)),
                            source.file(),
                            String.valueOf(subject.attributes().get(name)))));
        });
        if (!added.isEmpty() || subject.sessions() == 0) {
            known.put(id, added);
        }
    }

    private static List<String> differing(Subjects.Subject one, Subjects.Subject other) {
        return one.attributes().keySet().stream()
                .filter(other.attributes()::containsKey)
                .filter(name -> !withoutFolder(one.attributes().get(name))
                        .equals(withoutFolder(other.attributes().get(name))))
                .toList();
    }

    /** Each booth keeps the same file in its own folder. */
    private static String withoutFolder(@Nullable String value) {
        return String.valueOf(value).replaceFirst("^(/|[A-Za-z]:\\\\).*[/\\\\]", "");
    }
}
