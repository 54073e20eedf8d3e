package org.tragus.app.console;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.tragus.app.widget.Dialogs;
import org.tragus.app.widget.PathField;
import org.tragus.app.widget.Tables;
import org.tragus.app.widget.Widgets;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.sheet.Sheet;
import org.tragus.results.store.Database;
import org.tragus.results.store.Sitting;
import org.tragus.results.store.SubjectIds;
import org.tragus.results.store.SubjectTable;
import org.tragus.results.store.Subjects;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Numbers;

/** The page that lists the subjects with their progress, and edits the chosen one's files and measurements. */
final class SubjectsPage {
    private record Roster(List<Subjects.Subject> subjects, List<SessionsCard.Entry> sessions) {
        static Roster read(Path database) {
            if (!Files.exists(database)) {
                return new Roster(List.of(), List.of());
            }
            try (Database stored = Database.openUnchanged(database)) {
                return new Roster(
                        stored.subjects().all(),
                        stored.sessions().stream()
                                .map(session -> new SessionsCard.Entry(
                                        session, stored.annotations().of(session.number())))
                                .toList());
            }
        }
    }

    private final ConsoleState state;
    private final StudyChecker checker;
    private final TableView<List<String>> table = Tables.of("Subjects", "There are no subjects yet. Add one below.");
    private final TextField newId = Widgets.named(new TextField(), "New subject");
    private final Label heading = Widgets.label("", "heading");
    private final VBox attributes = Widgets.column();
    private final SessionsCard sessions;
    private final HBox root;
    private Roster roster = new Roster(List.of(), List.of());
    private String studyName = "";
    private List<Object> shownFields = List.of();
    private Runnable cancel = () -> {};

    SubjectsPage(ConsoleState state, StudyChecker checker) {
        this.state = state;
        this.checker = checker;
        sessions = new SessionsCard(state);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.getSelectionModel()
                .selectedItemProperty()
                .subscribe(row -> Optional.ofNullable(row).ifPresent(cells -> state.subject.set(cells.get(0))));
        newId.setPromptText("An ID, such as S01");
        newId.setOnAction(event -> add());
        VBox list = Widgets.card(
                "Subjects",
                Widgets.growing(table),
                Widgets.row(
                        Widgets.growing(newId),
                        Widgets.button("Add", this::add, "accent"),
                        Widgets.button("Import a table\u2026", new SubjectImport(state, table)::begin)));
        VBox details = Widgets.column(
                Widgets.row(
                        heading,
                        Widgets.spacer(),
                        Widgets.button("Rename\u2026", () -> state.status.attempt(this::rename))),
                Widgets.card(
                        "Files and measurements",
                        Widgets.label("Each replaces the study's parameter of that name, in every study.", "note"),
                        attributes),
                sessions.root());
        details.disableProperty().bind(state.subject.isEmpty());
        root = Widgets.styled(
                new HBox(
                        Widgets.styled(Widgets.growing(list), "half"),
                        Widgets.styled(Widgets.growing(Widgets.scrollPane(details)), "half")),
                "page");
        root.disableProperty().bind(state.boothInUse);
        state.revision.subscribe(revision -> load());
        state.subject.subscribe(id -> showDetails());
        checker.parameters.subscribe(defaults -> showDetails());
        checker.result.subscribe(result -> result.protocol()
                .map(Protocol::name)
                .filter(name -> !name.equals(studyName))
                .ifPresent(name -> {
                    studyName = name;
                    showList();
                }));
    }

    HBox root() {
        return root;
    }

    private void load() {
        Path database = state.database();
        cancel.run();
        cancel = state.status.run("Reading", progress -> Roster.read(database), this::show, failure -> {
            show(new Roster(List.of(), List.of()));
            state.status.warn(failure);
        });
    }

    private void show(Roster read) {
        roster = read;
        showList();
        showDetails();
    }

    private void add() {
        state.status.attempt(() -> {
            String id = Sitting.requireSubject(newId.getText());
            BadInputException.require(
                    !ids().contains(id), "{} is there already. Choose it in the list, or use another ID.", id);
            List<String> near = SubjectIds.near(id, ids());
            OptionalInt answer = near.isEmpty()
                    ? OptionalInt.of(0)
                    : Dialogs.choose(
                            table,
                            "There is a subject " + String.join(" and ", near) + " already.",
                            Stream.concat(
                                            near.stream().map(other -> "This is " + other),
                                            Stream.of(id + " is someone new"))
                                    .toList());
            answer.ifPresent(chosen -> {
                if (chosen == near.size()) {
                    store(Map.of(id, Map.of()));
                }
                state.subject.set(chosen == near.size() ? id : near.get(chosen));
                showList();
                newId.clear();
            });
        });
    }

    private void rename() {
        String id = state.subject.get();
        Dialogs.text(table, "The sessions and attributes of " + id + " get another ID.", "New ID", "Rename")
                .map(Sitting::requireSubject)
                .filter(newId -> !newId.equals(id))
                .filter(newId -> !ids().contains(newId)
                        || Dialogs.confirm(
                                table,
                                Numbers.fill(
                                        "There is a subject {} already. Joining them cannot be undone, and the attributes of {} are kept.",
                                        newId,
                                        newId),
                                "They are one person"))
                .ifPresent(newId -> state.editDatabase(stored -> {
                    Map<String, String> dropped = stored.subjects().rename(id, newId, ids().contains(newId));
                    state.status.say(id + " is now " + newId + "."
                            + (dropped.isEmpty() ? "" : " These values of " + id + " were dropped: " + dropped));
                    state.subject.set(newId);
                }));
    }

    private List<String> ids() {
        return roster.subjects().stream().map(Subjects.Subject::id).toList();
    }

    private void store(Map<String, Map<String, String>> subjects) {
        state.editDatabase(stored -> stored.subjects().put(subjects));
    }

    private void showList() {
        List<List<String>> rows = roster.subjects().stream()
                .map(subject -> List.of(
                        subject.id(),
                        sessionsOf(subject.id())
                                .filter(entry -> entry.session().protocol().equals(studyName)
                                        && entry.session().listener().equals(Sitting.HUMAN))
                                .reduce((earlier, later) -> later)
                                .map(SessionsCard.Entry::progress)
                                .orElse("not begun"),
                        String.join(", ", subject.attributes().keySet())))
                .toList();
        Tables.fill(table, List.of("Subject", studyName.isEmpty() ? "This study" : studyName, "Attributes"), rows);
        rows.stream().filter(row -> row.get(0).equals(state.subject.get())).forEach(table.getSelectionModel()::select);
    }

    private void showDetails() {
        String id = state.subject.get();
        heading.setText(id.isEmpty() ? "No subject is chosen" : id);
        sessions.show(sessionsOf(id).toList());
        Map<String, String> values = new LinkedHashMap<>();
        checker.parameters.get().keySet().forEach(name -> values.put(Sheet.key(name), ""));
        roster.subjects().stream()
                .filter(subject -> subject.id().equals(id))
                .forEach(subject -> values.putAll(subject.attributes()));
        // Rebuilding the fields would take the focus from one that is being typed in.
        List<Object> wanted = List.of(id, values.keySet(), state.database());
        if (!wanted.equals(shownFields) || !attributes.isFocusWithin()) {
            shownFields = wanted;
            attributes.getChildren().clear();
            values.forEach((name, value) -> attributes
                    .getChildren()
                    .add(new PathField(
                                    name,
                                    value,
                                    "as in the study",
                                    state.folder(),
                                    typed -> setAttribute(id, name, typed))
                            .root()));
        }
    }

    private void setAttribute(String id, String name, String typed) {
        state.status.attempt(() ->
                store(Map.of(id, Map.of(name, SubjectTable.located(typed, state.folder(), missing -> {})))));
    }

    private Stream<SessionsCard.Entry> sessionsOf(String id) {
        return roster.sessions().stream()
                .filter(entry -> entry.session().subject().equals(id));
    }
}
