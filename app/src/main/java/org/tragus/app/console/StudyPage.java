package org.tragus.app.console;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextArea;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.tragus.app.equipment.DesktopPrograms;
import org.tragus.app.widget.Dialogs;
import org.tragus.app.widget.PathField;
import org.tragus.app.widget.Widgets;
import org.tragus.app.workflow.ParameterValue;
import org.tragus.app.workflow.StudyCopy;
import org.tragus.protocols.format.Studies;
import org.tragus.protocols.plan.PlanText;
import org.tragus.protocols.plan.Protocol;
import org.tragus.stimuli.input.Numbers;

/** The page that lists the studies, and shows the chosen one's parameters, plan and mistakes. */
final class StudyPage {
    private static final PseudoClass TROUBLE = PseudoClass.getPseudoClass("trouble");

    private final ConsoleState state;
    private final ListView<String> studies =
            Widgets.named(new ListView<>(FXCollections.observableArrayList(Studies.names())), "Studies");
    private final Label title = Widgets.label("", "heading");
    private final Label summary = Widgets.label("", "note");
    private final Label verdict = Widgets.label("", "card-title");
    private final TextArea plan = Widgets.styled(Widgets.named(new TextArea(), "Plan"), "mono");
    private final VBox parameters = Widgets.column();
    private final Map<String, PathField> fields = new HashMap<>();
    private final HBox root;

    StudyPage(ConsoleState state, StudyChecker checker) {
        this.state = state;
        plan.setEditable(false);
        plan.setWrapText(true);
        Button copy = Widgets.button("Copy to edit\u2026", this::copy);
        Button edit = Widgets.button(
                "Edit", () -> state.status.attempt(() -> DesktopPrograms.open(Path.of(state.study.get()))));
        Button open = Widgets.button(
                "Open\u2026",
                () -> Dialogs.open(studies, "Protocols", state.folder(), "yaml", "yml")
                        .map(Path::toString)
                        .ifPresent(state.study::set));
        studies.setCellFactory(list -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String study, boolean empty) {
                super.updateItem(study, empty);
                setText(study == null || empty ? null : new File(study).getName());
            }
        });
        studies.getItems()
                .addAll(
                        0,
                        state.recentStudies.stream()
                                .filter(file -> !Studies.names().contains(file) && new File(file).isFile())
                                .toList());
        state.study.subscribe(study -> {
            if (!studies.getItems().contains(study)) {
                studies.getItems().add(0, study);
            }
            studies.getSelectionModel().select(study);
            boolean bundled = Studies.names().contains(study);
            summary.setText(bundled ? Studies.summary(study) : study + " is checked again whenever it is saved.");
            Widgets.setShown(copy, bundled);
            Widgets.setShown(edit, !bundled);
            showParameters(checker.parameters.get());
        });
        studies.getSelectionModel()
                .selectedItemProperty()
                .subscribe(study -> Optional.ofNullable(study).ifPresent(state.study::set));
        checker.parameters.subscribe(this::showParameters);
        checker.result.subscribe(result -> show(result, checker.parameters.get()));
        state.blind.subscribe(blind -> show(checker.result.get(), checker.parameters.get()));
        VBox chooser = Widgets.styled(
                Widgets.card("Studies", Widgets.growing(studies), Widgets.row(open, copy, edit)), "list");
        VBox settings = Widgets.styled(
                Widgets.card(
                        "Parameters",
                        Widgets.growing(Widgets.scrollPane(parameters)),
                        Widgets.label("Grey values are the study's own, or the subject's.", "note")),
                "side");
        VBox checked = Widgets.styled(new VBox(verdict, Widgets.growing(plan)), "panel");
        VBox details = Widgets.column(
                new VBox(title, summary),
                Widgets.growing(Widgets.styled(new HBox(Widgets.growing(checked), settings), "columns")),
                new ListenCard(state, checker).root());
        root = Widgets.styled(new HBox(chooser, Widgets.growing(details)), "page");
        root.disableProperty().bind(state.boothInUse);
    }

    HBox root() {
        return root;
    }

    private void copy() {
        Dialogs.folder(studies, "A folder for the study", state.folder())
                .ifPresent(folder -> state.status.attempt(() -> {
                    Path file = StudyCopy.write(state.study.get(), folder);
                    state.study.set(file.toString());
                    state.status.say("Wrote " + file + ". Edit opens it.");
                }));
    }

    private void showParameters(Map<String, String> defaults) {
        fields.clear();
        parameters.getChildren().clear();
        defaults.forEach((name, defaultValue) -> {
            PathField field =
                    new PathField(name, state.overrides.getOrDefault(name, ""), defaultValue, state.folder(), value -> {
                        if (value.isEmpty()) {
                            state.overrides.remove(name);
                        } else {
                            state.overrides.put(name, value);
                        }
                    });
            fields.put(name, field);
            parameters.getChildren().add(field.root());
        });
    }

    private void show(StudyChecker.Result result, Map<String, String> defaults) {
        title.setText(result.protocol().map(Protocol::name).orElse(new File(state.study.get()).getName()));
        verdict.pseudoClassStateChanged(TROUBLE, !result.mistakes().isEmpty());
        verdict.setText(
                !result.mistakes().isEmpty()
                        ? "It cannot run as it is"
                        : result.protocol().isEmpty()
                                ? "Not checked yet"
                                : result.warnings().isEmpty()
                                        ? "Plan"
                                        : "Plan, with "
                                                + Numbers.count(
                                                        result.warnings().size(), "warning"));
        plan.setText(result.protocol()
                .map(protocol -> result.warnings().stream()
                                .map(warning -> warning + "\n\n")
                                .collect(Collectors.joining())
                        + (state.blind.get() ? "The plan is hidden in blind mode." : PlanText.of(protocol)))
                .orElse(result.mistakes()
                        .replace(new File(state.study.get()).getParent() + File.separator, "")
                        .replace("--set ", "the parameter ")));
        defaults.forEach((name, defaultValue) -> Optional.ofNullable(fields.get(name))
                .ifPresent(field -> field.setHint(new File(result.prepared().stream()
                                .flatMap(prepared -> prepared.parameters().stream())
                                .filter(parameter ->
                                        parameter.name().equals(name) && !state.overrides.containsKey(name))
                                .map(ParameterValue::value)
                                .findFirst()
                                .orElse(defaultValue))
                        .getName())));
    }
}
