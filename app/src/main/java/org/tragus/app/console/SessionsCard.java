package org.tragus.app.console;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.tragus.app.widget.Dialogs;
import org.tragus.app.widget.Widgets;
import org.tragus.results.store.Annotations;
import org.tragus.results.store.Sitting;
import org.tragus.results.store.record.SessionRecord;
import org.tragus.stimuli.input.Numbers;

/** One subject's sessions, each with its notes and exclusions and the buttons that change them. */
final class SessionsCard {
    /** A session, and what the experimenter has added to it. */
    record Entry(SessionRecord session, Annotations.OfSession annotations) {
        String progress() {
            return (annotations.excluded().isPresent()
                            ? "excluded, "
                            : session.finished() ? "finished, " : "unfinished, ")
                    + Numbers.count(session.trials(), "trial");
        }
    }

    /** The whole session, or one of its runs. */
    private record Scope(OptionalInt run, String name) {}

    private final ConsoleState state;
    private final VBox lines = Widgets.column();
    private final VBox root = Widgets.card("Sessions", lines);

    SessionsCard(ConsoleState state) {
        this.state = state;
    }

    VBox root() {
        return root;
    }

    void show(List<Entry> entries) {
        lines.getChildren().setAll(entries.stream().map(this::line).toList());
        if (entries.isEmpty()) {
            lines.getChildren().add(Widgets.label("None yet.", "note"));
        }
    }

    private VBox line(Entry entry) {
        SessionRecord session = entry.session();
        Button exclude = Widgets.button("Exclude\u2026", () -> exclude(entry), "small");
        exclude.setDisable(entry.annotations().excluded().isPresent());
        VBox line = Widgets.styled(
                new VBox(Widgets.row(
                        Widgets.label(Numbers.fill(
                                "{}. {}{}: {}",
                                session.number(),
                                session.protocol(),
                                session.listener().equals(Sitting.HUMAN) ? "" : " (simulated)",
                                entry.progress())),
                        Widgets.spacer(),
                        Widgets.button("Note\u2026", () -> addNote(session), "small"),
                        exclude)),
                "values");
        entry.annotations().notes().forEach(note -> line.getChildren().add(Widgets.label("Note: " + note, "note")));
        entry.annotations()
                .excluded()
                .ifPresent(reason ->
                        line.getChildren().add(exclusion(session, OptionalInt.empty(), "Excluded: " + reason)));
        entry.annotations()
                .runs()
                .forEach(run -> run.excluded()
                        .ifPresent(reason -> line.getChildren()
                                .add(exclusion(
                                        session,
                                        OptionalInt.of(run.number()),
                                        "Run " + run.number() + " is excluded: " + reason))));
        return line;
    }

    private HBox exclusion(SessionRecord session, OptionalInt run, String text) {
        return Widgets.row(
                Widgets.label(text, "note"),
                Widgets.spacer(),
                Widgets.button(
                        "Include",
                        () -> state.editDatabase(stored -> stored.annotations().include(session.number(), run)),
                        "small"));
    }

    private void addNote(SessionRecord session) {
        Dialogs.text(
                        root,
                        "A note on session " + session.number() + " of " + session.subject() + ". The report shows it.",
                        "Note",
                        "Add the note")
                .ifPresent(note ->
                        state.editDatabase(stored -> stored.annotations().addNote(session.number(), note)));
    }

    private void exclude(Entry entry) {
        int session = entry.session().number();
        ComboBox<Scope> scopes = Widgets.comboBox(
                "What to exclude",
                Stream.concat(
                                Stream.of(new Scope(OptionalInt.empty(), "the whole session")),
                                entry.annotations().runs().stream()
                                        .map(run -> new Scope(OptionalInt.of(run.number()), name(run))))
                        .toList(),
                Scope::name);
        Dialogs.text(
                        root,
                        "Leave session " + session + " of " + entry.session().subject()
                                + ", or one of its runs, out of the results. Nothing is deleted, and Include takes it back.",
                        "Reason",
                        "Exclude",
                        Widgets.field("What", scopes))
                .ifPresent(reason -> state.editDatabase(stored ->
                        stored.annotations().exclude(session, scopes.getValue().run(), reason)));
    }

    private String name(Annotations.Run run) {
        String condition = state.blind.get() ? "" : ": " + (run.block() + " " + run.condition()).strip();
        return "run " + run.number() + condition + " (" + Numbers.count(run.trials(), "trial") + ")";
    }
}
