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
import org.tragus.app.widget.Segments;
import org.tragus.app.widget.StatusBar;
import org.tragus.app.widget.Widgets;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.toolbox.tune.SpeakerLayout;
import org.tragus.stimuli.toolbox.tune.SpeakerTuning;
import org.tragus.stimuli.toolbox.tune.Tuning;

/** The direction, its HRTF set, and what is done to that beside the equalizer. */
final class SourcePane {
    private static final LabelledSlider.Range LENGTH = LabelledSlider.Range.logarithmic(1, 100);

    private final VBox root;

    SourcePane(TuningViewModel desk, StatusBar status) {
        root = Widgets.styled(Widgets.column(direction(desk), sets(desk, status), processing(desk)), "side");
    }

    VBox root() {
        return root;
    }

    private static VBox direction(TuningViewModel desk) {
        Segments<SpeakerLayout> layouts = new Segments<>(
                List.of(SpeakerLayout.values()),
                layout -> switch (layout) {
                    case SINGLE -> "One direction";
                    case STEREO -> "Stereo";
                    case SURROUND -> "5.1";
                },
                layout -> desk.arrange("", tuning -> tuning.withLayout(layout)));
        Segments<SpeakerLayout.Speaker> speakers = new Segments<>(
                List.of(),
                speaker -> Words.of(speaker).substring(0, 1).toUpperCase(Locale.ROOT)
                        + (Words.of(speaker).contains("-") ? "s" : ""),
                desk::choose);
        LabelledSlider azimuth = new LabelledSlider(
                "Azimuth",
                new LabelledSlider.Range(-180, 180, 1),
                right -> Math.round(Math.abs(right)) + "\u00b0"
                        + (right % 180 == 0 ? "" : right < 0 ? " left" : " right"),
                right -> desk.arrange(
                        "azimuth",
                        tuning -> tuning.withDirection(
                                new Direction(-right, tuning.direction().elevationDeg()))));
        LabelledSlider elevation = new LabelledSlider(
                "Elevation",
                new LabelledSlider.Range(-90, 90, 1),
                up -> Math.round(up) + "\u00b0",
                up -> desk.arrange(
                        "elevation",
                        tuning -> tuning.withDirection(
                                new Direction(tuning.direction().azimuthDeg(), up))));
        CheckBox together = Widgets.check("Change all directions together", desk::keepTogether);
        Label uncovered = Widgets.label("This set has nothing here, so its nearest direction is heard.", "warning");
        VBox single = Widgets.column(azimuth.root(), elevation.root());
        VBox several = Widgets.column(
                Widgets.row(speakers.root(), Widgets.spring(), Widgets.check("Solo", desk::solo)), together);
        desk.follow(() -> {
            Tuning tuning = desk.tuning();
            layouts.select(tuning.layout());
            speakers.offer(tuning.layout().speakers());
            speakers.select(desk.speaker());
            azimuth.show(-Math.IEEEremainder(tuning.direction().azimuthDeg(), 360));
            elevation.show(tuning.direction().elevationDeg());
            together.setSelected(desk.together());
            Widgets.show(single, tuning.layout() == SpeakerLayout.SINGLE);
            Widgets.show(several, tuning.layout() != SpeakerLayout.SINGLE);
            Widgets.show(
                    uncovered,
                    !requireNonNull(desk.material().sets().get(desk.treatment().hrtf()))
                            .source()
                            .hrtf()
                            .covers(tuning.directionOf(desk.speaker())));
        });
        return Widgets.card("Direction", layouts.root(), single, several, uncovered);
    }

    private static VBox sets(TuningViewModel desk, StatusBar status) {
        ComboBox<String> sets = Widgets.choice("HRTF set", List.of(), HrtfSource::shortName);
        sets.valueProperty()
                .addListener((property, before, name) -> desk.treat("", treatment -> treatment.withHrtf(name)));
        Button add = Widgets.button(
                "Add\u2026",
                () -> Dialogs.open(sets, "HRTF sets", Path.of(""), "sofa", "mat", "wav")
                        .ifPresent(file -> status.run(
                                "Reading", progress -> desk.material().withSet(file.toString(), status), more -> {
                                    desk.use(more);
                                    desk.treat("", treatment -> treatment.withHrtf(file.toString()));
                                })));
        desk.follow(() -> {
            List<String> names = List.copyOf(desk.material().sets().keySet());
            if (!sets.getItems().equals(names)) {
                sets.getItems().setAll(names);
            }
            sets.setValue(desk.treatment().hrtf());
        });
        return Widgets.card("HRTF set", Widgets.row(Widgets.grown(sets), add));
    }

    private static VBox processing(TuningViewModel desk) {
        LabelledSlider smoothing = new LabelledSlider(
                "Smoothing",
                new LabelledSlider.Range(0, 1, 0.01),
                octaves -> octaves == 0 ? "none" : Numbers.brief(octaves) + " oct",
                octaves -> desk.treat("smoothing", treatment -> treatment.withSmoothing(octaves)));
        LabelledSlider length = new LabelledSlider(
                "Length",
                LENGTH,
                millis -> millis == LENGTH.high() ? "whole" : Numbers.brief(millis) + " ms",
                millis ->
                        desk.treat("length", treatment -> treatment.withLength(millis == LENGTH.high() ? 0 : millis)));
        LabelledSlider itd = new LabelledSlider(
                "ITD scale",
                new LabelledSlider.Range(0, 2, 0.01),
                Numbers::brief,
                factor -> desk.treat("itd", treatment -> treatment.withItdScale(factor)));
        LabelledSlider frequency = new LabelledSlider(
                "Freq. scale",
                new LabelledSlider.Range(0.7, 1.4, 0.01),
                Numbers::brief,
                factor -> desk.treat("frequency", treatment -> treatment.withFrequencyScale(factor)));
        CheckBox minimum = Widgets.check(
                "Minimum phase", wanted -> desk.treat("", treatment -> treatment.withMinimumPhase(wanted)));
        desk.follow(() -> {
            SpeakerTuning treatment = desk.treatment();
            smoothing.show(treatment.smoothingOctaves());
            length.show(treatment.lengthMillis() == 0 ? LENGTH.high() : treatment.lengthMillis());
            itd.show(treatment.itdScale());
            frequency.show(treatment.frequencyScale());
            minimum.setSelected(treatment.minimumPhase());
        });
        return Widgets.card("Processing", smoothing.root(), length.root(), itd.root(), frequency.root(), minimum);
    }
}
