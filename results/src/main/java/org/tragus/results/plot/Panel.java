package org.tragus.results.plot;

import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tragus.stimuli.input.Numbers;

/** One pair of axes and the marks drawn in them. The public methods take coordinates in the units of the data. */
public final class Panel {
    public static final String BLUE = "#0072b2";
    public static final String VERMILION = "#d55e00";
    public static final String GREY = "#8a949c";
    public static final String INK = "#1f2a33";
    public static final List<String> SERIES =
            List.of(BLUE, "#e69f00", "#009e73", "#cc79a7", "#56b4e9", VERMILION, "#f0e442", INK, GREY);

    /** The approximate width of a character. It and the margins below are in pixels. */
    private static final double CHARACTER_WIDTH = 6.6;

    private static final int LEFT = 56;
    private static final int RIGHT = 14;
    private static final int TOP = 22;
    private static final int BOTTOM = 42;

    final int width;
    final int height;
    private final Axis xAxis;
    private final Axis yAxis;
    private final StringBuilder marks = new StringBuilder();

    public Panel(String title, Axis xAxis, Axis yAxis, int width, int height) {
        this.xAxis = xAxis;
        this.yAxis = yAxis;
        this.width = width;
        this.height = height;
        yAxis.ticks().forEach((value, name) -> {
            line(new double[] {xAxis.low(), xAxis.high()}, new double[] {value, value}, "#e3e7ea", 1);
            marks.append(text(LEFT - 6, y(value) + 4, "end", "", name));
        });
        double availablePixels = (double) (width - LEFT - RIGHT) / xAxis.ticks().size();
        xAxis.ticks()
                .forEach((value, name) -> marks.append(
                        text(x(value), height - BOTTOM + 16, "middle", fitted(name, availablePixels - 3), name)));
        line(
                new double[] {xAxis.low(), xAxis.low(), xAxis.high()},
                new double[] {yAxis.high(), yAxis.low(), yAxis.low()},
                INK,
                1);
        marks.append(text((LEFT + width - RIGHT) / 2.0, height - 8, "middle", "", xAxis.label()))
                .append(text(-(TOP + height - BOTTOM) / 2.0, 14, "middle", " transform=\"rotate(-90)\"", yAxis.label()))
                .append(text(LEFT, 13, "start", " font-weight=\"bold\"" + fitted(title, width - LEFT - 4.0), title));
    }

    public void line(double[] xs, double[] ys, String colour, double thickness) {
        String points = IntStream.range(0, xs.length)
                .filter(i -> !Double.isNaN(xs[i] + ys[i]))
                .mapToObj(i -> number(x(xs[i])) + "," + number(y(ys[i])))
                .collect(Collectors.joining(" "));
        marks.append(Numbers.fill(
                "<polyline points=\"{}\" fill=\"none\" stroke=\"{}\" stroke-width=\"{}\"/>",
                points,
                colour,
                thickness));
    }

    public void dot(double x, double y, double radius, String fill, String outline) {
        marks.append(Numbers.fill(
                "<circle cx=\"{}\" cy=\"{}\" r=\"{}\" fill=\"{}\" stroke=\"{}\"/>",
                number(x(x)),
                number(y(y)),
                number(radius),
                fill,
                outline));
    }

    public void box(double fromX, double toX, double fromY, double toY, String fill) {
        marks.append(Numbers.fill(
                "<rect x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" fill=\"{}\"/>",
                number(x(fromX)),
                number(y(toY)),
                number(x(toX) - x(fromX)),
                number(y(fromY) - y(toY)),
                fill));
    }

    /** Draws a group at one x: a box from low to high, a line at its middle, and a circle for each value but NaN. */
    public void summary(double position, double low, double middle, double high, double[] values) {
        if (!Double.isNaN(low + high)) {
            box(position - 0.3, position + 0.3, low, high, "#cfe3f1");
        }
        line(new double[] {position - 0.3, position + 0.3}, new double[] {middle, middle}, BLUE, 3);
        IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .forEach(i -> dot(position + 0.44 * ((i + 0.5) / values.length - 0.5), values[i], 2.6, "white", INK));
    }

    String svg() {
        return marks.toString();
    }

    static String text(double x, double y, String anchor, String attributes, String label) {
        return Numbers.fill(
                "<text x=\"{}\" y=\"{}\" text-anchor=\"{}\"{}>{}</text>",
                number(x),
                number(y),
                anchor,
                attributes,
                Markup.escape(label));
    }

    /** Returns the SVG attributes that compress a label which is wider than the available pixels. */
    private static String fitted(String label, double availablePixels) {
        return CHARACTER_WIDTH * label.length() > availablePixels
                ? " textLength=\"" + number(availablePixels) + "\" lengthAdjust=\"spacingAndGlyphs\""
                : "";
    }

    private double x(double value) {
        return LEFT + xAxis.fraction(value) * (width - LEFT - RIGHT);
    }

    private double y(double value) {
        return height - BOTTOM - yAxis.fraction(value) * (height - TOP - BOTTOM);
    }

    private static String number(double pixels) {
        return String.valueOf(Math.round(pixels * 10) / 10.0);
    }

    /** Stretches an image over the area between the axes. */
    void picture(byte[] png) {
        marks.append(Numbers.fill(
                "<image x=\"{}\" y=\"{}\" width=\"{}\" height=\"{}\" preserveAspectRatio=\"none\" href=\"data:image/png;base64,{}\"/>",
                LEFT,
                TOP,
                width - LEFT - RIGHT,
                height - TOP - BOTTOM,
                Base64.getEncoder().encodeToString(png)));
    }
}
