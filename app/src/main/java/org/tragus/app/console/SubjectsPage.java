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

/** The subjects with their progress, and the chosen one's own files and measurements. */
final class SubjectsPage {
    private record Register(List<Subjects.Subject> subjects, List<SessionsCard.Entry> sessions) {
        static Register read(Path database) {
            if (!Files.exists(database)) {
                return new Register(List.of(), List.of());
            }
            try (Database stored = Database.openUnchanged(database)) {
                return new Register(
                        stored.subjects().all(),
                        stored.sessions().stream()
                                .map(session -> new SessionsCard.Entry(
                                        session, stored.annotations().of(session.number())))
                                .toList());
            }
        }
    }

    private final ConsoleState workspace;
    private final StudyChecker checker;
    private final TableView<List<String>> table = Tables.of("Subjects", "There are no subjects yet. Add one below.");
    private final TextField newId = Widgets.named(new TextField(), "New subject");
    private final Label heading = Widgets.label("", "heading");
    private final VBox attributes = Widgets.column();
    private final SessionsCard sessions;
    private final HBox root;
    private Register register = new Register(List.of(), List.of());
    private String studyName = "";
    private List<Object> detailed = List.of();
    private Runnable cancel = () -> {};

    SubjectsPage(ConsoleState workspace, StudyChecker checker) {
        this.workspace = workspace;
        this.checker = checker;
        sessions = new SessionsCard(workspace);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
        table.getSelectionModel()
                .selectedItemProperty()
                .subscribe(row -> Optional.ofNullable(row).ifPresent(cells -> workspace.subject.set(cells.get(0))));
        newId.setPromptText("An ID, such as S01");
        newId.setOnAction(event -> add());
        VBox list = Widgets.card(
                "Subjects",
                Widgets.grown(table),
                Widgets.row(
                        Widgets.grown(newId),
                        Widgets.button("Add", this::add, "accent"),
                        Widgets.button("Import a table\u2026", new SubjectImport(workspace, table)::begin)));
        VBox details = Widgets.column(
                Widgets.row(
                        heading,
                        Widgets.spring(),
                        Widgets.button("Rename\u2026", () -> workspace.status.attempt(this::rename))),
                Widgets.card(
                        "Files and measurements",
                        Widgets.label("Each replaces the study's parameter of that name, in every study.", "note"),
                        attributes),
                sessions.root());
        details.disableProperty().bind(workspace.subject.isEmpty());
        root = Widgets.styled(
                new HBox(
                        Widgets.styled(Widgets.grown(list), "half"),
                        Widgets.styled(Widgets.grown(Widgets.scrolled(details)), "half")),
                "page");
        root.disableProperty().bind(workspace.inUse);
        workspace.revision.subscribe(revision -> load());
        workspace.subject.subscribe(id -> showDetails());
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
        Path database = workspace.database();
        cancel.run();
        cancel = workspace.status.run("Reading", progress -> Register.read(database), this::show, failure -> {
            show(new Register(List.of(), List.of()));
            workspace.status.warn(failure);
        });
    }

    private void show(Register read) {
        register = read;
        showList();
        showDetails();
    }

    private void add() {
        workspace.status.attempt(() -> {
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
                workspace.subject.set(chosen == near.size() ? id : near.get(chosen));
                showList();
                newId.clear();
            });
        });
    }

    private void rename() {
        String id = workspace.subject.get();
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
                .ifPresent(newId -> workspace.edit(stored -> {
                    Map<String, String> dropped = stored.subjects().rename(id, newId, ids().contains(newId));
                    workspace.status.say(id + " is now " + newId + "."
                            + (dropped.isEmpty() ? "" : " These values of " + id + " were dropped: " + dropped));
                    workspace.subject.set(newId);
                }));
    }

    private List<String> ids() {
        return register.subjects().stream().map(Subjects.Subject::id).toList();
    }

    private void store(Map<String, Map<String, String>> subjects) {
        workspace.edit(stored -> stored.subjects().put(subjects));
    }

    private void showList() {
        List<List<String>> rows = register.subjects().stream()
                .map(subject -> List.of(
                        subject.id(),
                        own(subject.id())
                                .filter(entry -> entry.session().protocol().equals(studyName)
                                        && entry.session().listener().equals(Sitting.HUMAN))
                                .reduce((earlier, later) -> later)
                                .map(SessionsCard.Entry::progress)
                                .orElse("not begun"),
                        String.join(", ", subject.attributes().keySet())))
                .toList();
        Tables.fill(table, List.of("Subject", studyName.isEmpty() ? "This study" : studyName, "Attributes"), rows);
        rows.stream()
                .filter(row -> row.get(0).equals(workspace.subject.get()))
                .forEach(table.getSelectionModel()::select);
    }

    private void showDetails() {
        String id = workspace.subject.get();
        heading.setText(id.isEmpty() ? "No subject is chosen" : id);
        sessions.show(own(id).toList());
        Map<String, String> values = new LinkedHashMap<>();
        checker.parameters.get().keySet().forEach(name -> values.put(Sheet.key(name), ""));
        register.subjects().stream()
                .filter(subject -> subject.id().equals(id))
                .forEach(subject -> values.putAll(subject.attributes()));
        // Making the fields anew would take the focus from one that is being typed in.
        List<Object> wanted = List.of(id, values.keySet(), workspace.database());
        if (!wanted.equals(detailed) || !attributes.isFocusWithin()) {
            detailed = wanted;
            attributes.getChildren().clear();
            values.forEach((name, value) -> attributes
                    .getChildren()
                    .add(new PathField(
                                    name,
                                    value,
                                    "as in the study",
                                    workspace.folder(),
                                    typed -> setAttribute(id, name, typed))
                            .root()));
        }
    }

    private void setAttribute(String id, String name, String typed) {
        workspace.status.attempt(() ->
                store(Map.of(id, Map.of(name, SubjectTable.located(typed, workspace.folder(), missing -> {})))));
    }

    private Stream<SessionsCard.Entry> own(String id) {
        return register.sessions().stream()
                .filter(entry -> entry.session().subject().equals(id));
    }
}
