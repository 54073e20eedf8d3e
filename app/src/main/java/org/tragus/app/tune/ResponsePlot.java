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
    private static final double HANDLE = 10;
    private static final int SIZE = 8192;
    private static final List<Color> EARS = List.of(Color.web(Panel.BLUE), Color.web(Panel.VERMILION));
    private static final Color INK = Color.web(Panel.INK);

    private final Canvas canvas = new Canvas();
    private final Pane root = Widgets.named(new Pane(canvas), "Response plot");
    private final TuningViewModel desk;

    /** The untouched ears, then the tuned ones, in dB over the untouched mean around 1 kHz. */
    private List<DoubleUnaryOperator> curves = List.of();

    private int rateHz = 48_000;
    private boolean dragging;

    ResponsePlot(TuningViewModel desk, EqualizerPane equalizer) {
        this.desk = desk;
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
            hit.ifPresent(desk::chooseBand);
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
        desk.follow(this::draw);
    }

    Pane root() {
        return root;
    }

    void show(TuningPlayer.Responses responses) {
        rateHz = responses.tuned().sampleRateHz();
        List<double[]> levels = Stream.of(responses.untouched(), responses.tuned())
                .flatMap(response -> Stream.of(response.left(), response.right()))
                .map(ear -> ear.levelsDb(SIZE))
                .toList();
        double middle = IntStream.range(bin(500), bin(2000))
                .mapToDouble(bin -> (levels.get(0)[bin] + levels.get(1)[bin]) / 2)
                .average()
                .orElse(0);
        curves = levels.stream()
                .<DoubleUnaryOperator>map(ear -> hz -> between(ear, hz * SIZE / rateHz) - middle)
                .toList();
        draw();
    }

    private static double between(double[] levels, double bin) {
        int below = (int) Math.min(levels.length - 2.0, bin);
        return levels[below] + (bin - below) * (levels[below + 1] - levels[below]);
    }

    private int bin(double hz) {
        return (int) Math.min(SIZE / 2.0, Math.rint(hz * SIZE / rateHz));
    }

    private OptionalInt handleAt(double x, double y) {
        List<Equalizer> bands = desk.treatment().bands();
        return IntStream.range(0, bands.size())
                .filter(i -> Math.hypot(
                                x(bands.get(i).frequencyHz()) - x,
                                y(bands.get(i).gainDb()) - y)
                        <= 1.4 * HANDLE)
                .max();
    }

    private void draw() {
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        pen.setFont(Font.font(11));
        pen.setTextBaseline(VPos.CENTER);
        drawGrid(pen);
        for (int i = 0; i < curves.size(); i++) {
            curve(pen, curves.get(i), EARS.get(i % 2).deriveColor(0, 1, 1, i < 2 ? 0.3 : 1), i < 2 ? 1.2 : 2);
        }
        List<Equalizer> bands = desk.treatment().bands();
        curve(
                pen,
                hz -> bands.stream()
                        .mapToDouble(band -> band.gainDbAt(hz, rateHz))
                        .sum(),
                INK,
                1.5);
        pen.setTextAlign(TextAlignment.CENTER);
        for (int i = 0; i < bands.size(); i++) {
            double x = x(bands.get(i).frequencyHz());
            double y = y(bands.get(i).gainDb());
            pen.setFill(i == desk.band() ? INK : Color.WHITE);
            pen.fillOval(x - HANDLE, y - HANDLE, 2 * HANDLE, 2 * HANDLE);
            pen.strokeOval(x - HANDLE, y - HANDLE, 2 * HANDLE, 2 * HANDLE);
            pen.setFill(i == desk.band() ? Color.WHITE : INK);
            pen.fillText(String.valueOf(i + 1), x, y);
        }
    }

    private void drawGrid(GraphicsContext pen) {
        pen.setLineWidth(1);
        pen.setStroke(Color.web("#e3e7ea"));
        pen.setFill(Color.web("#5b6873"));
        pen.setTextAlign(TextAlignment.CENTER);
        for (int hz : new int[] {50, 100, 200, 500, 1000, 2000, 5000, 10_000}) {
            pen.strokeLine(x(hz), y(TOP_DB), x(hz), y(BOTTOM_DB));
            pen.fillText(hz < 1000 ? hz + " Hz" : hz / 1000 + " kHz", x(hz), y(BOTTOM_DB) + 12);
        }
        pen.setTextAlign(TextAlignment.RIGHT);
        for (double db = BOTTOM_DB; db <= TOP_DB; db += 10) {
            pen.strokeLine(x(LOW_HZ), y(db), x(HIGH_HZ), y(db));
            pen.fillText(Math.round(db) + " dB", x(LOW_HZ) - 5, y(db));
        }
        pen.fillText("Double-click adds a band; drag moves it; the wheel sets Q", x(HIGH_HZ), 9);
        pen.setTextAlign(TextAlignment.LEFT);
        pen.fillText("pale: untouched", MARGIN.getLeft() + 185, 9);
        List<String> names = List.of("Left ear", "Right ear", "Equalizer");
        for (int i = 0; i < names.size(); i++) {
            pen.setFill(i < 2 ? EARS.get(i) : INK);
            pen.fillText(names.get(i), MARGIN.getLeft() + 58 * i + 4 * (i / 2), 9);
        }
    }

    private void curve(GraphicsContext pen, DoubleUnaryOperator decibels, Color colour, double width) {
        pen.setStroke(colour);
        pen.setLineWidth(width);
        pen.beginPath();
        for (double x = x(LOW_HZ); x <= x(Math.min(HIGH_HZ, rateHz / 2.0)); x += 1.5) {
            pen.lineTo(x, y(Math.max(BOTTOM_DB, Math.min(TOP_DB, decibels.applyAsDouble(hertz(x))))));
        }
        pen.stroke();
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
