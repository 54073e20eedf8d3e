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

/** The studies, and the chosen one's parameters, plan and mistakes. */
final class StudyPage {
    private static final PseudoClass TROUBLE = PseudoClass.getPseudoClass("trouble");

    private final ConsoleState workspace;
    private final ListView<String> studies =
            Widgets.named(new ListView<>(FXCollections.observableArrayList(Studies.names())), "Studies");
    private final Label title = Widgets.label("", "heading");
    private final Label summary = Widgets.label("", "note");
    private final Label verdict = Widgets.label("", "card-title");
    private final TextArea plan = Widgets.styled(Widgets.named(new TextArea(), "Plan"), "mono");
    private final VBox parameters = Widgets.column();
    private final Map<String, PathField> fields = new HashMap<>();
    private final HBox root;

    StudyPage(ConsoleState workspace, StudyChecker checker) {
        this.workspace = workspace;
        plan.setEditable(false);
        plan.setWrapText(true);
        Button copy = Widgets.button("Copy to edit\u2026", this::copy);
        Button edit = Widgets.button(
                "Edit", () -> workspace.status.attempt(() -> DesktopPrograms.open(Path.of(workspace.study.get()))));
        Button open = Widgets.button(
                "Open\u2026",
                () -> Dialogs.open(studies, "Protocols", workspace.folder(), "yaml", "yml")
                        .map(Path::toString)
                        .ifPresent(workspace.study::set));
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
                        workspace.recentStudies.stream()
                                .filter(file -> !Studies.names().contains(file) && new File(file).isFile())
                                .toList());
        workspace.study.subscribe(study -> {
            if (!studies.getItems().contains(study)) {
                studies.getItems().add(0, study);
            }
            studies.getSelectionModel().select(study);
            boolean bundled = Studies.names().contains(study);
            summary.setText(bundled ? Studies.summary(study) : study + " is checked again whenever it is saved.");
            Widgets.show(copy, bundled);
            Widgets.show(edit, !bundled);
            list(checker.parameters.get());
        });
        studies.getSelectionModel()
                .selectedItemProperty()
                .subscribe(study -> Optional.ofNullable(study).ifPresent(workspace.study::set));
        checker.parameters.subscribe(this::list);
        checker.result.subscribe(result -> show(result, checker.parameters.get()));
        workspace.blind.subscribe(blind -> show(checker.result.get(), checker.parameters.get()));
        VBox chooser =
                Widgets.styled(Widgets.card("Studies", Widgets.grown(studies), Widgets.row(open, copy, edit)), "list");
        VBox settings = Widgets.styled(
                Widgets.card(
                        "Parameters",
                        Widgets.grown(Widgets.scrolled(parameters)),
                        Widgets.label("Grey values are the study's own, or the subject's.", "note")),
                "side");
        VBox checked = Widgets.styled(new VBox(verdict, Widgets.grown(plan)), "panel");
        VBox details = Widgets.column(
                new VBox(title, summary),
                Widgets.grown(Widgets.styled(new HBox(Widgets.grown(checked), settings), "columns")),
                new ListenCard(workspace, checker).root());
        root = Widgets.styled(new HBox(chooser, Widgets.grown(details)), "page");
        root.disableProperty().bind(workspace.inUse);
    }

    HBox root() {
        return root;
    }

    private void copy() {
        Dialogs.folder(studies, "A folder for the study", workspace.folder())
                .ifPresent(folder -> workspace.status.attempt(() -> {
                    Path file = StudyCopy.write(workspace.study.get(), folder);
                    workspace.study.set(file.toString());
                    workspace.status.say("Wrote " + file + ". Edit opens it.");
                }));
    }

    private void list(Map<String, String> defaults) {
        fields.clear();
        parameters.getChildren().clear();
        defaults.forEach((name, usual) -> {
            PathField field = new PathField(
                    name, workspace.overrides.getOrDefault(name, ""), usual, workspace.folder(), value -> {
                        if (value.isEmpty()) {
                            workspace.overrides.remove(name);
                        } else {
                            workspace.overrides.put(name, value);
                        }
                    });
            fields.put(name, field);
            parameters.getChildren().add(field.root());
        });
    }

    private void show(StudyChecker.Result result, Map<String, String> defaults) {
        title.setText(result.protocol().map(Protocol::name).orElse(new File(workspace.study.get()).getName()));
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
                        + (workspace.blind.get() ? "The plan is hidden in blind mode." : PlanText.of(protocol)))
                .orElse(result.mistakes()
                        .replace(new File(workspace.study.get()).getParent() + File.separator, "")
                        .replace("--set ", "the parameter ")));
        defaults.forEach((name, usual) -> Optional.ofNullable(fields.get(name))
                .ifPresent(field -> field.hint(new File(result.prepared().stream()
                                .flatMap(prepared -> prepared.parameters().stream())
                                .filter(parameter ->
                                        parameter.name().equals(name) && !workspace.overrides.containsKey(name))
                                .map(ParameterValue::value)
                                .findFirst()
                                .orElse(usual))
                        .getName())));
    }
}
