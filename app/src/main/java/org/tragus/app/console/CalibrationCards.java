package org.tragus.app.console;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.tragus.app.equipment.Calibrations;
import org.tragus.app.widget.Dialogs;
import org.tragus.app.widget.Widgets;
import org.tragus.app.workflow.Calibrator;
import org.tragus.protocols.plan.Calibration;
import org.tragus.protocols.plan.Rig;
import org.tragus.stimuli.input.BadInputException;

/** Which calibration is in use, and the making of a new one. */
final class CalibrationCards {
    private final ConsoleState workspace;
    private final ComboBox<String> profiles = Widgets.choice(
            "Calibration", List.of(), name -> name.isEmpty() ? "the session's, or else the latest" : name);
    private final Label state = Widgets.label("", "note");
    private final TextField name = Widgets.named(new TextField(), "Calibration name");
    private final TextField headphones = Widgets.named(new TextField(), "Calibrated headphones");
    private final TextField left = Widgets.named(new TextField(), "Left reading");
    private final TextField right = Widgets.named(new TextField(), "Right reading");
    private final VBox root;
    private Runnable stop = () -> {};

    CalibrationCards(ConsoleState workspace) {
        this.workspace = workspace;
        name.setPromptText("such as booth-1");
        headphones.setPromptText("the model, and the amplifier's setting");
        Stream.of(left, right).forEach(field -> field.setPromptText("the meter's reading, in dB SPL"));
        profiles.valueProperty().subscribe(value -> Optional.ofNullable(value).ifPresent(workspace.calibration::set));
        workspace.revision.subscribe(revision -> workspace.status.attempt(this::offer));
        workspace.calibration.subscribe(chosen -> workspace.status.attempt(this::describe));
        workspace.audio.subscribe(device -> workspace.status.attempt(this::describe));
        Button retire = Widgets.button("Retire\u2026", () -> workspace.status.attempt(this::retire));
        retire.disableProperty()
                .bind(workspace.calibration.isEmpty().or(workspace.calibration.isEqualTo(Calibrations.NONE)));
        workspace.onClaim(() -> stop.run());
        root = Widgets.column(
                Widgets.card("Calibration", Widgets.field("In use", profiles, retire), state),
                Widgets.card(
                        "A new calibration",
                        Widgets.label(
                                "Nobody should wear the headphones. Set the amplifier as it will stay, put one earphone on the coupler, and play its tone.",
                                "note"),
                        Widgets.field("Name", name),
                        Widgets.field("Headphones", headphones),
                        Widgets.field(
                                "Left",
                                left,
                                Widgets.button("Play left", () -> workspace.status.attempt(() -> play(true)), "verb")),
                        Widgets.field(
                                "Right",
                                right,
                                Widgets.button(
                                        "Play right", () -> workspace.status.attempt(() -> play(false)), "verb")),
                        Widgets.row(
                                Widgets.spring(),
                                Widgets.button("Stop the tone", () -> stop.run()),
                                Widgets.button("Save", this::save, "accent", "verb"))));
    }

    /** The calibration and the ceiling, in a sentence or two. */
    static String inWords(Rig rig) {
        return rig.calibration()
                        .map(known -> known.name() + " (" + known.headphones() + "), made "
                                + known.date().replaceFirst("T.*", "") + ".")
                        .orElse("None, so turn the amplifier down before the first sound.")
                + " Nothing above " + rig.inWords(rig.levelDbfs()) + " is played.";
    }

    VBox root() {
        return root;
    }

    /** Lists the profiles again, which a command may have changed. */
    void offer() {
        String chosen = workspace.calibration.get();
        profiles.getItems()
                .setAll(Stream.concat(
                                Stream.of("", Calibrations.NONE),
                                workspace.settings.calibrations().all().stream().map(Calibration::name))
                        .toList());
        profiles.setValue(chosen);
        describe();
    }

    private void describe() {
        state.setText(inWords(workspace.rig()));
    }

    private void retire() {
        String profile = workspace.calibration.get();
        if (Dialogs.confirm(
                root,
                "The calibration \"" + profile
                        + "\" will no longer limit how loud its device plays. Retire it only if those headphones and that amplifier setting are no longer used.",
                "Retire")) {
            workspace.settings.calibrations().retire(profile);
            workspace.calibration.set("");
            workspace.changed();
        }
    }

    private void play(boolean leftEar) {
        String device = workspace.audio.get();
        stop.run();
        if (Calibrator.question(workspace.settings, device, Calibrator.USUAL_LEVEL_DBFS)
                .filter(question -> !Dialogs.confirm(root, question, "Nobody wears them: play"))
                .isPresent()) {
            return;
        }
        stop = workspace.status.run(
                leftEar ? "Left tone" : "Right tone",
                progress -> {
                    try (Calibrator calibrator = open(device)) {
                        calibrator.play(leftEar, () -> {
                            progress.at(-1);
                            return true;
                        });
                    }
                    return "";
                },
                workspace.status::say);
    }

    private void save() {
        stop.run();
        workspace.status.attempt(() -> {
            String profile = Calibrations.requireName(name.getText().strip());
            String worn = headphones.getText().strip();
            String device = workspace.audio.get();
            double[] readings = Stream.of(left, right)
                    .mapToDouble(field -> Calibrator.reading(field.getText())
                            .orElseThrow(() -> new BadInputException(
                                    "Each reading must be a number from 20 to 140, such as 74.5.")))
                    .toArray();
            workspace.status.run(
                    "Saving",
                    progress -> {
                        try (Calibrator calibrator = open(device)) {
                            calibrator.save(profile, worn, readings[0], readings[1]);
                        }
                        return "";
                    },
                    latest -> {
                        workspace.calibration.set(latest);
                        workspace.changed();
                    });
        });
    }

    private Calibrator open(String device) {
        return new Calibrator(workspace.settings, device, Calibrator.USUAL_LEVEL_DBFS, workspace.status);
    }
}
