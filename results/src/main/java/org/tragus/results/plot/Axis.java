package org.tragus.results.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.tragus.stimuli.input.Numbers;

/** A labelled range with its ticks. */
public record Axis(String label, double low, double high, boolean logarithmic, Map<Double, String> ticks) {
    /** Makes an axis with round limits that holds all the finite values. */
    public static Axis around(String label, DoubleStream values, boolean logarithmic) {
        DoubleSummaryStatistics range = values.filter(value -> Double.isFinite(value) && (!logarithmic || value > 0))
                .summaryStatistics();
        double min = range.getCount() == 0 ? 1 : range.getMin();
        double max = range.getCount() == 0 ? 10 : range.getMax();
        if (logarithmic) {
            List<Double> round = IntStream.rangeClosed(
                            (int) Math.floor(Math.log10(min)) - 1, (int) Math.ceil(Math.log10(max)))
                    .boxed()
                    .flatMap(decade -> (max / min > 100 ? Stream.of(1) : Stream.of(1, 2, 5))
                            .map(digit -> digit * Math.pow(10, decade)))
                    .toList();
            double low = round.stream()
                    .filter(tick -> tick < min)
                    .reduce((first, second) -> second)
                    .orElse(min / 2);
            double high = round.stream().filter(tick -> tick >= max).findFirst().orElse(2 * max);
            return new Axis(
                    label, low, high, true, labelled(round.stream().filter(tick -> tick >= low && tick <= high)));
        }
        double rough = (max > min ? max - min : Math.max(1, Math.abs(max))) / 5;
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(digit -> digit * decade)
                .filter(size -> size >= rough)
                .findFirst()
                .orElseThrow();
        double low = Math.floor(min / step) * step;
        return stepped(label, low, Math.max(low + step, Math.ceil(max / step) * step), step);
    }

    public static Axis stepped(String label, double low, double high, double step) {
        return new Axis(
                label,
                low,
                high,
                false,
                labelled(LongStream.rangeClosed(
                                (long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
                        .mapToObj(i -> i * step)));
    }

    /** Makes an axis with the names at the positions 0, 1, 2 and so on. */
    public static Axis categories(String label, List<String> names) {
        return new Axis(
                label,
                -0.5,
                names.size() - 0.5,
                false,
                IntStream.range(0, names.size())
                        .boxed()
                        .collect(Collectors.toMap(Integer::doubleValue, names::get, (a, b) -> a, TreeMap::new)));
    }

    /** Returns the value at a fraction of the axis's length, from 0 to 1. */
    public double at(double fraction) {
        return logarithmic ? low * Math.pow(high / low, fraction) : low + fraction * (high - low);
    }

    double fraction(double value) {
        double fraction = logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
        return Math.max(0, Math.min(1, fraction));
    }

    private static Map<Double, String> labelled(Stream<Double> ticks) {
        return ticks.collect(Collectors.toMap(tick -> tick, Numbers::brief, (a, b) -> a, TreeMap::new));
    }
}
