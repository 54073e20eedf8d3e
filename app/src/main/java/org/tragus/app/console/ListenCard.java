package org.tragus.app.console;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.tragus.app.equipment.Booth;
import org.tragus.app.widget.Widgets;
import org.tragus.app.workflow.StimulusPreview;
import org.tragus.protocols.plan.Block;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.procedure.Variable;
import org.tragus.protocols.task.Role;
import org.tragus.protocols.unit.Quantity;

/** Plays any condition of the chosen study. */
final class ListenCard {
    private record Entry(Block block, Condition condition) {
        String label() {
            return block.title(condition.levels());
        }
    }

    private final ConsoleState state;
    private final StudyChecker checker;
    private final ComboBox<Entry> conditions = Widgets.comboBox("Condition", List.of(), Entry::label);
    private final TextField value = Widgets.styled(Widgets.named(new TextField(), "Value"), "short");
    private final VBox root;
    private Runnable stop = () -> {};
    private String lastChosen = "";

    ListenCard(ConsoleState state, StudyChecker checker) {
        this.state = state;
        this.checker = checker;
        Label variable = new Label();
        variable.setMinWidth(Region.USE_PREF_SIZE);
        Button target = Widgets.button("Target", () -> play(List.of(Role.TARGET)));
        Button both = Widgets.button("Both", () -> play(List.of(Role.REFERENCE, Role.TARGET)));
        conditions.setPrefWidth(100);
        conditions.valueProperty().subscribe(entry -> {
            Optional<Condition> condition = Optional.ofNullable(entry).map(Entry::condition);
            Optional<Variable> varied = condition.flatMap(Condition::variable);
            lastChosen = entry == null ? lastChosen : entry.label();
            variable.setText(varied.map(Variable::name).orElse(""));
            value.setText(varied.map(found -> found.quantity(found.start()).toString())
                    .orElse(""));
            Stream.of(variable, value).forEach(node -> Widgets.setShown(node, varied.isPresent()));
            Stream.of(target, both)
                    .forEach(node -> node.setDisable(
                            condition.filter(found -> found.task().hasTarget()).isEmpty()));
        });
        root = Widgets.card(
                "Listen",
                Widgets.row(
                        Widgets.growing(conditions),
                        variable,
                        value,
                        Widgets.button("Stimulus", () -> play(List.of(Role.REFERENCE))),
                        target,
                        both));
        checker.result.subscribe(result -> refreshConditions());
        state.blind.subscribe(blind -> refreshConditions());
        state.onDevicesNeeded(() -> stop.run());
    }

    VBox root() {
        return root;
    }

    private void refreshConditions() {
        String wanted = lastChosen;
        List<Entry> all = checker.result.get().protocol().filter(protocol -> !state.blind.get()).stream()
                .flatMap(protocol -> protocol.blocks().stream())
                .filter(block -> !block.task().isSilent())
                .flatMap(block -> block.preview().stream().map(condition -> new Entry(block, condition)))
                .toList();
        conditions.getItems().setAll(all);
        conditions.setValue(all.stream()
                .filter(entry -> entry.label().equals(wanted))
                .findFirst()
                .or(() -> all.stream().findFirst())
                .orElse(null));
        root.setDisable(all.isEmpty());
    }

    private void play(List<Role> roles) {
        state.status.attempt(() -> {
            Condition condition = conditions.getValue().condition();
            double variableValue = condition
                    .variable()
                    .map(variable -> Quantity.parse(value.getText()).inOrBare(variable.unit()))
                    .orElse(0.0);
            StimulusPreview preview =
                    new StimulusPreview(checker.result.get().protocol().orElseThrow(), condition);
            Booth.Devices devices = state.devices();
            stop.run();
            stop = state.status.run(
                    "Playing",
                    progress -> {
                        preview.play(roles, variableValue, devices, state.status, progress);
                        return "Played " + lastChosen + ".";
                    },
                    state.status::say);
        });
    }
}
