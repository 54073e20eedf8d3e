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

/** The cards that choose the calibration and make a new one. */
final class CalibrationCards {
    private final ConsoleState state;
    private final ComboBox<String> profiles = Widgets.comboBox(
            "Calibration", List.of(), name -> name.isEmpty() ? "the session's, or else the latest" : name);
    private final Label description = Widgets.label("", "note");
    private final TextField name = Widgets.named(new TextField(), "Calibration name");
    private final TextField headphones = Widgets.named(new TextField(), "Calibrated headphones");
    private final TextField left = Widgets.named(new TextField(), "Left reading");
    private final TextField right = Widgets.named(new TextField(), "Right reading");
    private final VBox root;
    private Runnable stopTone = () -> {};

    CalibrationCards(ConsoleState state) {
        this.state = state;
        name.setPromptText("such as booth-1");
        headphones.setPromptText("the model, and the amplifier's setting");
        Stream.of(left, right).forEach(field -> field.setPromptText("the meter's reading, in dB SPL"));
        profiles.valueProperty().subscribe(value -> Optional.ofNullable(value).ifPresent(state.calibration::set));
        state.revision.subscribe(revision -> state.status.attempt(this::refreshProfiles));
        state.calibration.subscribe(chosen -> state.status.attempt(this::refreshDescription));
        state.audio.subscribe(device -> state.status.attempt(this::refreshDescription));
        Button retire = Widgets.button("Retire\u2026", () -> state.status.attempt(this::retire));
        retire.disableProperty().bind(state.calibration.isEmpty().or(state.calibration.isEqualTo(Calibrations.NONE)));
        state.onDevicesNeeded(() -> stopTone.run());
        root = Widgets.column(
                Widgets.card("Calibration", Widgets.field("In use", profiles, retire), description),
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
                                Widgets.button("Play left", () -> state.status.attempt(() -> play(true)), "verb")),
                        Widgets.field(
                                "Right",
                                right,
                                Widgets.button("Play right", () -> state.status.attempt(() -> play(false)), "verb")),
                        Widgets.row(
                                Widgets.spacer(),
                                Widgets.button("Stop the tone", () -> stopTone.run()),
                                Widgets.button("Save", this::save, "accent", "verb"))));
    }

    /** Describes the calibration and the level ceiling. */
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
    void refreshProfiles() {
        String chosen = state.calibration.get();
        profiles.getItems()
                .setAll(Stream.concat(
                                Stream.of("", Calibrations.NONE),
                                state.settings.calibrations().all().stream().map(Calibration::name))
                        .toList());
        profiles.setValue(chosen);
        refreshDescription();
    }

    private void refreshDescription() {
        description.setText(inWords(state.rig()));
    }

    private void retire() {
        String profile = state.calibration.get();
        if (Dialogs.confirm(
                root,
                "The calibration \"" + profile
                        + "\" will no longer limit how loud its device plays. Retire it only if those headphones and that amplifier setting are no longer used.",
                "Retire")) {
            state.settings.calibrations().retire(profile);
            state.calibration.set("");
            state.reload();
        }
    }

    private void play(boolean leftEar) {
        String device = state.audio.get();
        stopTone.run();
        if (Calibrator.confirmationQuestion(state.settings, device, Calibrator.DEFAULT_LEVEL_DBFS)
                .filter(question -> !Dialogs.confirm(root, question, "Nobody wears them: play"))
                .isPresent()) {
            return;
        }
        stopTone = state.status.run(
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
                state.status::say);
    }

    private void save() {
        stopTone.run();
        state.status.attempt(() -> {
            String profile = Calibrations.requireName(name.getText().strip());
            String headphoneModel = headphones.getText().strip();
            String device = state.audio.get();
            double[] readings = Stream.of(left, right)
                    .mapToDouble(field -> Calibrator.parseReading(field.getText())
                            .orElseThrow(() -> new BadInputException(
                                    "Each reading must be a number from 20 to 140, such as 74.5.")))
                    .toArray();
            state.status.run(
                    "Saving",
                    progress -> {
                        try (Calibrator calibrator = open(device)) {
                            calibrator.save(profile, headphoneModel, readings[0], readings[1]);
                        }
                        return "";
                    },
                    latest -> {
                        state.calibration.set(latest);
                        state.reload();
                    });
        });
    }

    private Calibrator open(String device) {
        return new Calibrator(state.settings, device, Calibrator.DEFAULT_LEVEL_DBFS, state.status);
    }
}
