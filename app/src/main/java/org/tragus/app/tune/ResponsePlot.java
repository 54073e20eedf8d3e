package org.tragus.app.tune;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.tragus.app.widget.Widgets;
import org.tragus.results.plot.Panel;
import org.tragus.stimuli.modify.filter.Equalizer;

/** Both ears' magnitudes, tuned and untouched, and the equalizer's curve with a handle for each band. */
final class ResponsePlot {
    private static final double LOW_HZ = 40;
    private static final double HIGH_HZ = 20_000;
    private static final double TOP_DB = 30;
    private static final double BOTTOM_DB = -30;
    private static final Insets MARGIN = new Insets(26, 10, 22, 46);
    private static final double HANDLE_RADIUS = 10;
    private static final int FFT_SIZE = 8192;
    private static final List<Color> EAR_COLOURS = List.of(Color.web(Panel.BLUE), Color.web(Panel.VERMILION));
    private static final Color INK = Color.web(Panel.INK);

    private final Canvas canvas = new Canvas();
    private final Pane root = Widgets.named(new Pane(canvas), "Response plot");
    private final TuningViewModel model;

    /**
     * Four curves: both ears untouched, then both tuned. They are in dB relative to the untouched ears' mean from 500
     * Hz to 2 kHz.
     */
    private List<DoubleUnaryOperator> curves = List.of();

    private int rateHz = 48_000;
    private boolean dragging;

    ResponsePlot(TuningViewModel model, EqualizerPane equalizer) {
        this.model = model;
        root.setMinHeight(160);
        root.setPrefSize(300, 200);
        canvas.setManaged(false);
        root.layoutBoundsProperty().addListener((property, before, bounds) -> {
            canvas.setWidth(bounds.getWidth());
            canvas.setHeight(bounds.getHeight());
            draw();
        });
        canvas.setOnMousePressed(event -> {
            OptionalInt hit = handleAt(event.getX(), event.getY());
            hit.ifPresent(model::selectBand);
            dragging = hit.isPresent();
            if (hit.isEmpty() && event.getClickCount() == 2) {
                equalizer.add(hertz(event.getX()), decibels(event.getY()));
            }
        });
        canvas.setOnMouseDragged(event -> {
            if (dragging) {
                equalizer.edit(
                        "handle",
                        band -> new Equalizer(
                                band.shape(),
                                EqualizerPane.FREQUENCY.rounded(hertz(event.getX())),
                                EqualizerPane.GAIN.rounded(decibels(event.getY())),
                                band.quality()));
            }
        });
        canvas.setOnScroll(event -> equalizer.edit(
                "q",
                band -> new Equalizer(
                        band.shape(),
                        band.frequencyHz(),
                        band.gainDb(),
                        EqualizerPane.QUALITY.rounded(
                                band.quality() * Math.pow(1.1, Math.signum(event.getDeltaY()))))));
        model.subscribe(this::draw);
    }

    Pane root() {
        return root;
    }

    void show(TuningPlayer.Responses responses) {
        rateHz = responses.tuned().sampleRateHz();
        List<double[]> levels = Stream.of(responses.untouched(), responses.tuned())
                .flatMap(response -> Stream.of(response.left(), response.right()))
                .map(ear -> ear.levelsDb(FFT_SIZE))
                .toList();
        double referenceDb = IntStream.range(bin(500), bin(2000))
                .mapToDouble(bin -> (levels.get(0)[bin] + levels.get(1)[bin]) / 2)
                .average()
                .orElse(0);
        curves = levels.stream()
                .<DoubleUnaryOperator>map(ear -> hz -> interpolate(ear, hz * FFT_SIZE / rateHz) - referenceDb)
                .toList();
        draw();
    }

    private static double interpolate(double[] levels, double bin) {
        int below = (int) Math.min(levels.length - 2.0, bin);
        return levels[below] + (bin - below) * (levels[below + 1] - levels[below]);
    }

    private int bin(double hz) {
        return (int) Math.min(FFT_SIZE / 2.0, Math.rint(hz * FFT_SIZE / rateHz));
    }

    private OptionalInt handleAt(double x, double y) {
        List<Equalizer> bands = model.speakerTuning().bands();
        return IntStream.range(0, bands.size())
                .filter(i -> Math.hypot(
                                x(bands.get(i).frequencyHz()) - x,
                                y(bands.get(i).gainDb()) - y)
                        <= 1.4 * HANDLE_RADIUS)
                .max();
    }

    private void draw() {
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        graphics.setFont(Font.font(11));
        graphics.setTextBaseline(VPos.CENTER);
        drawGrid(graphics);
        for (int i = 0; i < curves.size(); i++) {
            drawCurve(
                    graphics,
                    curves.get(i),
                    EAR_COLOURS.get(i % 2).deriveColor(0, 1, 1, i < 2 ? 0.3 : 1),
                    i < 2 ? 1.2 : 2);
        }
        List<Equalizer> bands = model.speakerTuning().bands();
        drawCurve(
                graphics,
                hz -> bands.stream()
                        .mapToDouble(band -> band.gainDbAt(hz, rateHz))
                        .sum(),
                INK,
                1.5);
        graphics.setTextAlign(TextAlignment.CENTER);
        for (int i = 0; i < bands.size(); i++) {
            double x = x(bands.get(i).frequencyHz());
            double y = y(bands.get(i).gainDb());
            graphics.setFill(i == model.selectedBand() ? INK : Color.WHITE);
            graphics.fillOval(x - HANDLE_RADIUS, y - HANDLE_RADIUS, 2 * HANDLE_RADIUS, 2 * HANDLE_RADIUS);
            graphics.strokeOval(x - HANDLE_RADIUS, y - HANDLE_RADIUS, 2 * HANDLE_RADIUS, 2 * HANDLE_RADIUS);
            graphics.setFill(i == model.selectedBand() ? Color.WHITE : INK);
            graphics.fillText(String.valueOf(i + 1), x, y);
        }
    }

    private void drawGrid(GraphicsContext graphics) {
        graphics.setLineWidth(1);
        graphics.setStroke(Color.web("#e3e7ea"));
        graphics.setFill(Color.web("#5b6873"));
        graphics.setTextAlign(TextAlignment.CENTER);
        for (int hz : new int[] {50, 100, 200, 500, 1000, 2000, 5000, 10_000}) {
            graphics.strokeLine(x(hz), y(TOP_DB), x(hz), y(BOTTOM_DB));
            graphics.fillText(hz < 1000 ? hz + " Hz" : hz / 1000 + " kHz", x(hz), y(BOTTOM_DB) + 12);
        }
        graphics.setTextAlign(TextAlignment.RIGHT);
        for (double db = BOTTOM_DB; db <= TOP_DB; db += 10) {
            graphics.strokeLine(x(LOW_HZ), y(db), x(HIGH_HZ), y(db));
            graphics.fillText(Math.round(db) + " dB", x(LOW_HZ) - 5, y(db));
        }
        graphics.fillText("Double-click adds a band; drag moves it; the wheel sets Q", x(HIGH_HZ), 9);
        graphics.setTextAlign(TextAlignment.LEFT);
        graphics.fillText("pale: untouched", MARGIN.getLeft() + 185, 9);
        List<String> names = List.of("Left ear", "Right ear", "Equalizer");
        for (int i = 0; i < names.size(); i++) {
            graphics.setFill(i < 2 ? EAR_COLOURS.get(i) : INK);
            graphics.fillText(names.get(i), MARGIN.getLeft() + 58 * i + 4 * (i / 2), 9);
        }
    }

    private void drawCurve(GraphicsContext graphics, DoubleUnaryOperator decibels, Color colour, double width) {
        graphics.setStroke(colour);
        graphics.setLineWidth(width);
        graphics.beginPath();
        for (double x = x(LOW_HZ); x <= x(Math.min(HIGH_HZ, rateHz / 2.0)); x += 1.5) {
            graphics.lineTo(x, y(Math.max(BOTTOM_DB, Math.min(TOP_DB, decibels.applyAsDouble(hertz(x))))));
        }
        graphics.stroke();
    }

    private double x(double hz) {
        return MARGIN.getLeft()
                + Math.log(hz / LOW_HZ)
                        / Math.log(HIGH_HZ / LOW_HZ)
                        * (canvas.getWidth() - MARGIN.getLeft() - MARGIN.getRight());
    }

    private double y(double decibels) {
        return MARGIN.getTop()
                + (TOP_DB - decibels)
                        / (TOP_DB - BOTTOM_DB)
                        * (canvas.getHeight() - MARGIN.getTop() - MARGIN.getBottom());
    }

    private double hertz(double x) {
        return LOW_HZ * Math.pow(HIGH_HZ / LOW_HZ, (x - x(LOW_HZ)) / (x(HIGH_HZ) - x(LOW_HZ)));
    }

    private double decibels(double y) {
        return TOP_DB - (y - y(TOP_DB)) / (y(BOTTOM_DB) - y(TOP_DB)) * (TOP_DB - BOTTOM_DB);
    }
}
