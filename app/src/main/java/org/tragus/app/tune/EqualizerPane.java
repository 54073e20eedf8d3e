package org.tragus.app.tune;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.tragus.app.widget.SegmentedButtons;
import org.tragus.app.widget.Widgets;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.modify.filter.Equalizer;

/** The response plot and the controls of the selected equalizer band. */
final class EqualizerPane {
    /** This is 1 / sqrt 2 to two digits, the steepest shelf without an overshoot. */
    private static final double SHELF_Q = 0.71;

    static final LabelledSlider.Range FREQUENCY = LabelledSlider.Range.logarithmic(50, 18_000);
    static final LabelledSlider.Range GAIN = new LabelledSlider.Range(-18, 18, 0.1);
    static final LabelledSlider.Range QUALITY = LabelledSlider.Range.logarithmic(0.3, 10);
    private static final int MAX_BANDS = 8;

    private final TuningViewModel model;
    private final ResponsePlot plot;
    private final VBox root;

    EqualizerPane(TuningViewModel model) {
        this.model = model;
        plot = new ResponsePlot(model, this);
        SegmentedButtons<Integer> bands =
                new SegmentedButtons<>(List.of(), index -> String.valueOf(index + 1), model::selectBand);
        SegmentedButtons<Equalizer.Shape> shapes = new SegmentedButtons<>(
                List.of(Equalizer.Shape.LOW_SHELF, Equalizer.Shape.PEAK, Equalizer.Shape.HIGH_SHELF),
                shape -> shape == Equalizer.Shape.PEAK
                        ? "Peak"
                        : shape == Equalizer.Shape.LOW_SHELF ? "Low shelf" : "High shelf",
                shape -> edit(
                        "",
                        band -> new Equalizer(
                                shape,
                                band.frequencyHz(),
                                band.gainDb(),
                                shape == Equalizer.Shape.PEAK ? 1 : SHELF_Q)));
        LabelledSlider frequency = new LabelledSlider(
                "Frequency",
                FREQUENCY,
                hz -> Numbers.brief(hz) + " Hz",
                hz -> edit("hz", band -> new Equalizer(band.shape(), hz, band.gainDb(), band.quality())));
        LabelledSlider gain = new LabelledSlider(
                "Gain",
                GAIN,
                db -> Numbers.brief(db) + " dB",
                db -> edit("db", band -> new Equalizer(band.shape(), band.frequencyHz(), db, band.quality())));
        LabelledSlider quality = new LabelledSlider(
                "Q",
                QUALITY,
                Numbers::brief,
                q -> edit("q", band -> new Equalizer(band.shape(), band.frequencyHz(), band.gainDb(), q)));
        Button add = Widgets.button("Add band", () -> add(1000, 0));
        Button remove = Widgets.button("Remove", () -> model.editBands("", all -> all.remove(model.selectedBand())));
        VBox controls = Widgets.column(frequency.root(), gain.root(), quality.root());
        model.subscribe(() -> {
            List<Equalizer> all = model.speakerTuning().bands();
            Equalizer band =
                    all.isEmpty() ? new Equalizer(Equalizer.Shape.PEAK, 1000, 0, 1) : all.get(model.selectedBand());
            bands.setItems(IntStream.range(0, all.size()).boxed().toList());
            bands.select(model.selectedBand());
            shapes.select(band.shape());
            frequency.show(band.frequencyHz());
            gain.show(band.gainDb());
            quality.show(band.quality());
            add.setDisable(all.size() >= MAX_BANDS);
            Stream.of(controls, remove, shapes.root()).forEach(node -> node.setDisable(all.isEmpty()));
        });
        root = Widgets.card(
                "Equalizer",
                Widgets.growing(plot.root()),
                Widgets.row(add, bands.root(), Widgets.spacer(), shapes.root(), remove),
                controls);
    }

    VBox root() {
        return root;
    }

    ResponsePlot plot() {
        return plot;
    }

    void add(double frequencyHz, double gainDb) {
        if (model.speakerTuning().bands().size() < MAX_BANDS) {
            model.editBands(
                    "",
                    all -> all.add(new Equalizer(
                            Equalizer.Shape.PEAK, FREQUENCY.rounded(frequencyHz), GAIN.rounded(gainDb), 1)));
            model.selectBand(model.speakerTuning().bands().size() - 1);
        }
    }

    /** Changes the selected band. */
    void edit(String control, UnaryOperator<Equalizer> change) {
        if (model.selectedBand() >= 0) {
            model.editBands(control, all -> all.set(model.selectedBand(), change.apply(all.get(model.selectedBand()))));
        }
    }
}
