package org.tragus.results.plot;

import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.headphone.Placements;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.toolbox.compare.MagnitudeLevels;
import org.tragus.stimuli.toolbox.itd.ItdEstimator;

/** Pictures of an HRTF, and of a headphone filter. */
public final class HrtfFigures {
    private static final int WIDTH = 480;
    private static final int HEIGHT = 340;
    private static final int MAP_RANGE_DB = 40;
    private static final int CURVE_RANGE_DB = 70;

    /** Keeps the level of silence finite. */
    private static final double AMPLITUDE_FLOOR = 1e-9;

    private static final List<String> EARS = List.of("Left ear", "Right ear");

    private HrtfFigures() {}

    public static Figure magnitude(Hrtf hrtf, Direction direction) {
        Hrir response = hrtf.at(direction);
        Map<String, DoubleUnaryOperator> curves = new LinkedHashMap<>();
        IntStream.of(0, 1)
                .forEach(
                        ear -> curves.put(EARS.get(ear), level(response.ear(ear).taps(), response.sampleRateHz())));
        return new Figure(
                "Magnitude",
                List.of(spectra("Magnitude at " + direction, curves, response.sampleRateHz(), 3 * WIDTH / 2)),
                1,
                legend(curves.keySet()));
    }

    public static Figure headphones(Placements placements, Stereo filter) {
        Map<String, DoubleUnaryOperator> curves = new LinkedHashMap<>();
        List<Panel> panels = IntStream.of(0, 1)
                .mapToObj(ear -> {
                    Function<Stereo, DoubleUnaryOperator> of =
                            both -> level(ear == 0 ? both.left() : both.right(), both.sampleRateHz());
                    List<DoubleUnaryOperator> each =
                            placements.responses().stream().map(of).toList();
                    DoubleUnaryOperator before = hz -> each.stream()
                            .mapToDouble(curve -> curve.applyAsDouble(hz))
                            .average()
                            .orElseThrow();
                    DoubleUnaryOperator gain = of.apply(filter);
                    double reference = before.applyAsDouble(1000);
                    curves.put("Before (mean, 0 dB at 1 kHz)", hz -> before.applyAsDouble(hz) - reference);
                    curves.put("Filter", gain);
                    curves.put("After", hz -> before.applyAsDouble(hz) - reference + gain.applyAsDouble(hz));
                    return spectra(EARS.get(ear), curves, placements.sampleRateHz(), WIDTH);
                })
                .toList();
        return new Figure("Headphone equalization", panels, 2, legend(curves.keySet()));
    }

    /** Plots the ITD and the ILD against azimuth. */
    public static Figure interaural(Hrtf hrtf, ItdEstimator estimator) {
        List<Direction> plane = hrtf.horizontalPlane();
        double[] azimuths = plane.stream().mapToDouble(Direction::azimuthDeg).toArray();
        Axis xAxis = Axis.stepped("Azimuth (\u00b0)", 0, 360, 90);
        Map<String, double[]> ilds = new LinkedHashMap<>();
        IntStream.of(500, 2000, 5000)
                .forEach(hz -> ilds.put(
                        "ILD, octave at " + hz + " Hz",
                        plane.stream()
                                .mapToDouble(at -> hrtf.at(at).octaveIldDb(hz))
                                .toArray()));
        double[] itds = Samples.scaled(estimator.seconds(hrtf, plane), 1e6);
        Panel time = new Panel(
                "Interaural time difference",
                xAxis,
                Axis.around("ITD (\u00b5s)", Arrays.stream(itds), false),
                WIDTH,
                HEIGHT);
        time.line(azimuths, itds, Panel.INK, 2);
        return new Figure(
                "Interaural differences",
                List.of(time, lines("Interaural level difference", xAxis, "ILD (dB)", azimuths, ilds.values(), WIDTH)),
                2,
                legend(ilds.keySet()));
    }

    public static Figure medianPlane(Hrtf hrtf) {
        int size = 2 * MagnitudeLevels.size(hrtf.sampleRateHz());
        List<Optional<Hrir>> responses = IntStream.range(0, 180)
                .mapToObj(i -> new Direction(i < 90 ? 0 : 180, i < 90 ? 2 * i - 89 : 269 - 2 * i))
                .map(at -> Optional.of(at).filter(hrtf::covers).map(hrtf::at))
                .toList();
        BadInputException.require(
                responses.stream().anyMatch(Optional::isPresent), "this HRTF has nothing in the median plane");
        return maps(
                "Median plane",
                Axis.stepped("Polar angle (\u00b0): 0 ahead, 90 above, 180 behind", -90, 270, 90),
                Axis.stepped("Frequency (kHz)", 0, hrtf.sampleRateHz() / 2000.0, 5),
                ear -> responses.stream()
                        .map(found -> found.map(response -> response.ear(ear).levelsDb(size))
                                .orElseGet(() -> IntStream.rangeClosed(0, size / 2)
                                        .mapToDouble(bin -> Double.NaN)
                                        .toArray()))
                        .toArray(double[][]::new));
    }

    /**
     * Shows the first 5 ms of sound of every response, in the file's order. Faults of order or alignment appear as
     * breaks.
     */
    public static Figure surface(Hrtf hrtf) {
        int rateHz = hrtf.sampleRateHz();
        List<Hrir> responses = hrtf.grid().stream().map(hrtf::at).toList();
        int start = (int) Math.max(
                0,
                responses.stream()
                                .mapToDouble(response -> response.left().onsetSamples(rateHz))
                                .min()
                                .orElseThrow()
                        - rateHz / 1000.0);
        int end = start
                + Math.min(rateHz / 200, Math.max(32, responses.get(0).left().taps().length));
        return maps(
                "All responses",
                Axis.stepped(
                        "Measurement",
                        0,
                        responses.size(),
                        Math.pow(10, Math.floor(Math.log10(responses.size() / 1.2 + 1)))),
                Axis.stepped("Time (ms)", 1000.0 * start / rateHz, 1000.0 * end / rateHz, 1),
                ear -> responses.stream()
                        .map(response -> response.ear(ear))
                        .map(one -> IntStream.range(start, end)
                                .map(frame -> frame - (int) Math.round(one.delaySamples()))
                                .mapToDouble(tap -> Decibels.ofAmplitude(AMPLITUDE_FLOOR
                                        + (tap >= 0 && tap < one.taps().length ? Math.abs(one.taps()[tap]) : 0)))
                                .toArray())
                        .toArray(double[][]::new));
    }

    private static Figure maps(String title, Axis xAxis, Axis yAxis, IntFunction<double[][]> levelsOfEar) {
        List<double[][]> levels = IntStream.of(0, 1).mapToObj(levelsOfEar).toList();
        double top = Math.ceil(levels.stream()
                .flatMap(Stream::of)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElse(0));
        Map<String, String> legend = new LinkedHashMap<>();
        for (int below = MAP_RANGE_DB; below >= 0; below -= 10) {
            legend.put(
                    Math.round(top - below) + " dB",
                    String.format(Locale.ROOT, "#%06x", Raster.colour(1 - (double) below / MAP_RANGE_DB)));
        }
        return new Figure(
                title,
                IntStream.of(0, 1)
                        .mapToObj(ear -> {
                            Panel panel = new Panel(
                                    title + ": " + EARS.get(ear).toLowerCase(Locale.ROOT), xAxis, yAxis, WIDTH, HEIGHT);
                            panel.picture(Raster.png(Stream.of(levels.get(ear))
                                    .map(column -> Arrays.stream(column)
                                            .map(level -> 1 + (level - top) / MAP_RANGE_DB)
                                            .toArray())
                                    .toArray(double[][]::new)));
                            return panel;
                        })
                        .toList(),
                2,
                legend);
    }

    private static DoubleUnaryOperator level(double[] taps, int rateHz) {
        Spectrum spectrum = Spectrum.of(taps, Spectrum.fastSize(Math.max(rateHz / 4, taps.length)));
        return hz -> Decibels.ofAmplitude(AMPLITUDE_FLOOR
                + spectrum.magnitude((int) Math.min(spectrum.bins() - 1.0, Math.rint(hz * spectrum.size() / rateHz))));
    }

    private static Panel spectra(String title, Map<String, DoubleUnaryOperator> curves, int rateHz, int width) {
        Axis xAxis = Axis.around("Frequency (kHz)", DoubleStream.of(0.21, 20), true);
        double[] kilohertz = IntStream.rangeClosed(0, 600)
                .mapToDouble(i -> xAxis.at(i / 600.0))
                .filter(khz -> khz < rateHz / 2000.0)
                .toArray();
        return lines(
                title,
                xAxis,
                "Level (dB)",
                kilohertz,
                curves.values().stream()
                        .map(curve -> Arrays.stream(kilohertz)
                                .map(khz -> curve.applyAsDouble(1000 * khz))
                                .toArray())
                        .toList(),
                width);
    }

    private static Panel lines(
            String title, Axis xAxis, String label, double[] xs, Collection<double[]> series, int width) {
        double top = series.stream().flatMapToDouble(Arrays::stream).max().orElseThrow();
        Panel panel = new Panel(
                title,
                xAxis,
                Axis.around(
                        label,
                        series.stream().flatMapToDouble(Arrays::stream).filter(value -> value > top - CURVE_RANGE_DB),
                        false),
                width,
                HEIGHT);
        Iterator<String> colours = Panel.SERIES.iterator();
        series.forEach(ys -> panel.line(xs, ys, colours.next(), 2));
        return panel;
    }

    private static Map<String, String> legend(Set<String> names) {
        Map<String, String> legend = new LinkedHashMap<>();
        names.forEach(name -> legend.put(name, Panel.SERIES.get(legend.size())));
        return legend;
    }
}
