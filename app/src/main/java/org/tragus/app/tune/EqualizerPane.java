package org.tragus.app.tune;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.tragus.app.widget.Segments;
import org.tragus.app.widget.Widgets;
import org.tragus.stimuli.input.Numbers;
import org.tragus.stimuli.modify.filter.Equalizer;

/** The response plot, and the controls of the band that is chosen. */
final class EqualizerPane {
    static final LabelledSlider.Range FREQUENCY = LabelledSlider.Range.logarithmic(50, 18_000);
    static final LabelledSlider.Range GAIN = new LabelledSlider.Range(-18, 18, 0.1);
    static final LabelledSlider.Range QUALITY = LabelledSlider.Range.logarithmic(0.3, 10);
    private static final int MOST_BANDS = 8;

    private final TuningViewModel desk;
    private final ResponsePlot plot;
    private final VBox root;

    EqualizerPane(TuningViewModel desk) {
        this.desk = desk;
        plot = new ResponsePlot(desk, this);
        Segments<Integer> bands = new Segments<>(List.of(), index -> String.valueOf(index + 1), desk::chooseBand);
        Segments<Equalizer.Shape> shapes = new Segments<>(
                List.of(Equalizer.Shape.LOW_SHELF, Equalizer.Shape.PEAK, Equalizer.Shape.HIGH_SHELF),
                shape -> shape == Equalizer.Shape.PEAK
                        ? "Peak"
                        : shape == Equalizer.Shape.LOW_SHELF ? "Low shelf" : "High shelf",
                shape -> edit(
                        "",
                        band -> new Equalizer(
                                shape, band.frequencyHz(), band.gainDb(), shape == Equalizer.Shape.PEAK ? 1 : 0.71)));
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
        Button remove = Widgets.button("Remove", () -> desk.editBands("", all -> all.remove(desk.band())));
        VBox controls = Widgets.column(frequency.root(), gain.root(), quality.root());
        desk.follow(() -> {
            List<Equalizer> all = desk.treatment().bands();
            Equalizer band = all.isEmpty() ? new Equalizer(Equalizer.Shape.PEAK, 1000, 0, 1) : all.get(desk.band());
            bands.offer(IntStream.range(0, all.size()).boxed().toList());
            bands.select(desk.band());
            shapes.select(band.shape());
            frequency.show(band.frequencyHz());
            gain.show(band.gainDb());
            quality.show(band.quality());
            add.setDisable(all.size() >= MOST_BANDS);
            Stream.of(controls, remove, shapes.root()).forEach(node -> node.setDisable(all.isEmpty()));
        });
        root = Widgets.card(
                "Equalizer",
                Widgets.grown(plot.root()),
                Widgets.row(add, bands.root(), Widgets.spring(), shapes.root(), remove),
                controls);
    }

    VBox root() {
        return root;
    }

    ResponsePlot plot() {
        return plot;
    }

    void add(double frequencyHz, double gainDb) {
        if (desk.treatment().bands().size() < MOST_BANDS) {
            desk.editBands(
                    "",
                    all -> all.add(new Equalizer(
                            Equalizer.Shape.PEAK, FREQUENCY.rounded(frequencyHz), GAIN.rounded(gainDb), 1)));
            desk.chooseBand(desk.treatment().bands().size() - 1);
        }
    }

    /** Changes the band that is chosen. */
    void edit(String control, UnaryOperator<Equalizer> change) {
        if (desk.band() >= 0) {
            desk.editBands(control, all -> all.set(desk.band(), change.apply(all.get(desk.band()))));
        }
    }
}
