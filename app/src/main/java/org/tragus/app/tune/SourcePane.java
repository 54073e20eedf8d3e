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
import org.tragus.app.look.Dialogs;
import org.tragus.app.look.Segments;
import org.tragus.app.look.StatusBar;
import org.tragus.app.look.Widgets;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.input.Words;
import org.tragus.stimuli.render.HrtfSource;
import org.tragus.stimuli.tune.Layout;
import org.tragus.stimuli.tune.Treatment;
import org.tragus.stimuli.tune.Tuning;

/** The direction, its HRTF set, and what is done to that beside the equalizer. */
final class SourcePane {
    private static final Fader.Range LENGTH = Fader.Range.logarithmic(1, 100);

    private final VBox root;

    SourcePane(Desk desk, StatusBar status) {
        root = Widgets.styled(Widgets.column(direction(desk), sets(desk, status), processing(desk)), "side");
    }

    VBox root() {
        return root;
    }

    private static VBox direction(Desk desk) {
        Segments<Layout> layouts = new Segments<>(
                List.of(Layout.values()),
                layout -> switch (layout) {
                    case SINGLE -> "One direction";
                    case STEREO -> "Stereo";
                    case SURROUND -> "5.1";
                },
                layout -> desk.arrange("", tuning -> tuning.in(layout)));
        Segments<Layout.Speaker> speakers = new Segments<>(
                List.of(),
                speaker -> Words.of(speaker).substring(0, 1).toUpperCase(Locale.ROOT)
                        + (Words.of(speaker).contains("-") ? "s" : ""),
                desk::choose);
        Fader azimuth = new Fader(
                "Azimuth",
                new Fader.Range(-180, 180, 1),
                right -> Math.round(Math.abs(right)) + "\u00b0"
                        + (right % 180 == 0 ? "" : right < 0 ? " left" : " right"),
                right -> desk.arrange(
                        "azimuth",
                        tuning -> tuning.from(
                                new Direction(-right, tuning.direction().elevationDeg()))));
        Fader elevation = new Fader(
                "Elevation",
                new Fader.Range(-90, 90, 1),
                up -> Math.round(up) + "\u00b0",
                up -> desk.arrange(
                        "elevation",
                        tuning -> tuning.from(new Direction(tuning.direction().azimuthDeg(), up))));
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
            Widgets.show(single, tuning.layout() == Layout.SINGLE);
            Widgets.show(several, tuning.layout() != Layout.SINGLE);
            Widgets.show(
                    uncovered,
                    !requireNonNull(desk.material().sets().get(desk.treatment().hrtf()))
                            .source()
                            .hrtf()
                            .covers(tuning.directionOf(desk.speaker())));
        });
        return Widgets.card("Direction", layouts.root(), single, several, uncovered);
    }

    private static VBox sets(Desk desk, StatusBar status) {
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

    private static VBox processing(Desk desk) {
        Fader smoothing = new Fader(
                "Smoothing",
                new Fader.Range(0, 1, 0.01),
                octaves -> octaves == 0 ? "none" : Numbers.brief(octaves) + " oct",
                octaves -> desk.treat("smoothing", treatment -> treatment.withSmoothing(octaves)));
        Fader length = new Fader(
                "Length",
                LENGTH,
                millis -> millis == LENGTH.high() ? "whole" : Numbers.brief(millis) + " ms",
                millis ->
                        desk.treat("length", treatment -> treatment.withLength(millis == LENGTH.high() ? 0 : millis)));
        Fader itd = new Fader(
                "ITD scale",
                new Fader.Range(0, 2, 0.01),
                Numbers::brief,
                factor -> desk.treat("itd", treatment -> treatment.withItdScale(factor)));
        Fader frequency = new Fader(
                "Freq. scale",
                new Fader.Range(0.7, 1.4, 0.01),
                Numbers::brief,
                factor -> desk.treat("frequency", treatment -> treatment.withFrequencyScale(factor)));
        CheckBox minimum = Widgets.check(
                "Minimum phase", wanted -> desk.treat("", treatment -> treatment.withMinimumPhase(wanted)));
        desk.follow(() -> {
            Treatment treatment = desk.treatment();
            smoothing.show(treatment.smoothingOctaves());
            length.show(treatment.lengthMillis() == 0 ? LENGTH.high() : treatment.lengthMillis());
            itd.show(treatment.itdScale());
            frequency.show(treatment.frequencyScale());
            minimum.setSelected(treatment.minimumPhase());
        });
        return Widgets.card("Processing", smoothing.root(), length.root(), itd.root(), frequency.root(), minimum);
    }
}
