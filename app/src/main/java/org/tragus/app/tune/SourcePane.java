package org.tragus.app.tune;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.tragus.app.widget.Dialogs;
import org.tragus.app.widget.SegmentedButtons;
import org.tragus.app.widget.StatusBar;
import org.tragus.app.widget.Widgets;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.toolbox.tune.SpeakerLayout;
import org.tragus.stimuli.toolbox.tune.SpeakerTuning;
import org.tragus.stimuli.toolbox.tune.Tuning;

/** The controls for a loudspeaker's direction, its HRTF set, and every modification except the equalizer. */
final class SourcePane {
    private static final LabelledSlider.Range LENGTH = LabelledSlider.Range.logarithmic(1, 100);

    private final VBox root;

    SourcePane(TuningViewModel model, StatusBar status) {
        root = Widgets.styled(Widgets.column(direction(model), sets(model, status), processing(model)), "side");
    }

    VBox root() {
        return root;
    }

    private static VBox direction(TuningViewModel model) {
        SegmentedButtons<SpeakerLayout> layouts = new SegmentedButtons<>(
                List.of(SpeakerLayout.values()),
                layout -> switch (layout) {
                    case SINGLE -> "One direction";
                    case STEREO -> "Stereo";
                    case SURROUND -> "5.1";
                },
                layout -> model.editTuning("", tuning -> tuning.withLayout(layout)));
        SegmentedButtons<SpeakerLayout.Speaker> speakers = new SegmentedButtons<>(
                List.of(),
                speaker -> Words.of(speaker).substring(0, 1).toUpperCase(Locale.ROOT)
                        + (Words.of(speaker).contains("-") ? "s" : ""),
                model::selectSpeaker);
        LabelledSlider azimuth = new LabelledSlider(
                "Azimuth",
                new LabelledSlider.Range(-180, 180, 1),
                right -> Math.round(Math.abs(right)) + "\u00b0"
                        + (right % 180 == 0 ? "" : right < 0 ? " left" : " right"),
                right -> model.editTuning(
                        "azimuth",
                        tuning -> tuning.withDirection(
                                new Direction(-right, tuning.direction().elevationDeg()))));
        LabelledSlider elevation = new LabelledSlider(
                "Elevation",
                new LabelledSlider.Range(-90, 90, 1),
                up -> Math.round(up) + "\u00b0",
                up -> model.editTuning(
                        "elevation",
                        tuning -> tuning.withDirection(
                                new Direction(tuning.direction().azimuthDeg(), up))));
        CheckBox together = Widgets.checkBox("Change all directions together", model::setLinked);
        Label uncovered = Widgets.label("This set has nothing here, so its nearest direction is heard.", "warning");
        VBox single = Widgets.column(azimuth.root(), elevation.root());
        VBox several = Widgets.column(
                Widgets.row(speakers.root(), Widgets.spacer(), Widgets.checkBox("Solo", model::setSolo)), together);
        model.subscribe(() -> {
            Tuning tuning = model.tuning();
            layouts.select(tuning.layout());
            speakers.setItems(tuning.layout().speakers());
            speakers.select(model.speaker());
            azimuth.show(-Math.IEEEremainder(tuning.direction().azimuthDeg(), 360));
            elevation.show(tuning.direction().elevationDeg());
            together.setSelected(model.linked());
            Widgets.setShown(single, tuning.layout() == SpeakerLayout.SINGLE);
            Widgets.setShown(several, tuning.layout() != SpeakerLayout.SINGLE);
            Widgets.setShown(
                    uncovered,
                    !requireNonNull(model.inputs()
                                    .sets()
                                    .get(model.speakerTuning().hrtf()))
                            .source()
                            .hrtf()
                            .covers(tuning.directionOf(model.speaker())));
        });
        return Widgets.card("Direction", layouts.root(), single, several, uncovered);
    }

    private static VBox sets(TuningViewModel model, StatusBar status) {
        ComboBox<String> sets = Widgets.comboBox("HRTF set", List.of(), HrtfSource::shortName);
        sets.valueProperty()
                .addListener((property, before, name) ->
                        model.editSpeaker("", speakerTuning -> speakerTuning.withHrtf(name)));
        Button add = Widgets.button(
                "Add\u2026",
                () -> Dialogs.open(sets, "HRTF sets", Path.of(""), "sofa", "mat", "wav")
                        .ifPresent(file -> status.run(
                                "Reading", progress -> model.inputs().withSet(file.toString(), status), more -> {
                                    model.setInputs(more);
                                    model.editSpeaker("", speakerTuning -> speakerTuning.withHrtf(file.toString()));
                                })));
        model.subscribe(() -> {
            List<String> names = List.copyOf(model.inputs().sets().keySet());
            if (!sets.getItems().equals(names)) {
                sets.getItems().setAll(names);
            }
            sets.setValue(model.speakerTuning().hrtf());
        });
        return Widgets.card("HRTF set", Widgets.row(Widgets.growing(sets), add));
    }

    private static VBox processing(TuningViewModel model) {
        LabelledSlider smoothing = new LabelledSlider(
                "Smoothing",
                new LabelledSlider.Range(0, 1, 0.01),
                octaves -> octaves == 0 ? "none" : Numbers.brief(octaves) + " oct",
                octaves -> model.editSpeaker("smoothing", speakerTuning -> speakerTuning.withSmoothing(octaves)));
        LabelledSlider length = new LabelledSlider(
                "Length",
                LENGTH,
                millis -> millis == LENGTH.high() ? "whole" : Numbers.brief(millis) + " ms",
                millis -> model.editSpeaker(
                        "length", speakerTuning -> speakerTuning.withLength(millis == LENGTH.high() ? 0 : millis)));
        LabelledSlider itd = new LabelledSlider(
                "ITD scale",
                new LabelledSlider.Range(0, 2, 0.01),
                Numbers::brief,
                factor -> model.editSpeaker("itd", speakerTuning -> speakerTuning.withItdScale(factor)));
        LabelledSlider frequency = new LabelledSlider(
                "Freq. scale",
                new LabelledSlider.Range(0.7, 1.4, 0.01),
                Numbers::brief,
                factor -> model.editSpeaker("frequency", speakerTuning -> speakerTuning.withFrequencyScale(factor)));
        CheckBox minimum = Widgets.checkBox(
                "Minimum phase",
                wanted -> model.editSpeaker("", speakerTuning -> speakerTuning.withMinimumPhase(wanted)));
        model.subscribe(() -> {
            SpeakerTuning speakerTuning = model.speakerTuning();
            smoothing.show(speakerTuning.smoothingOctaves());
            length.show(speakerTuning.lengthMillis() == 0 ? LENGTH.high() : speakerTuning.lengthMillis());
            itd.show(speakerTuning.itdScale());
            frequency.show(speakerTuning.frequencyScale());
            minimum.setSelected(speakerTuning.minimumPhase());
        });
        return Widgets.card("Processing", smoothing.root(), length.root(), itd.root(), frequency.root(), minimum);
    }
}
