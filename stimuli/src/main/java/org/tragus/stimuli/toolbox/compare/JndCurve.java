package org.tragus.stimuli.toolbox.compare;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Just-noticeable differences (JNDs) over an angle or a frequency: linear between the points, and constant beyond them.
 */
public record JndCurve(NavigableMap<Double, Double> points) {
    /** The median ITD thresholds in us over the lateral angle (Bomhardt 2017, section 5.4.2). */
    public static final JndCurve ITD_JND = new JndCurve(new TreeMap<>(Map.of(30.0, 30.0, 90.0, 80.0)));
    /** The threshold of 9 us that Bomhardt (2017) quotes for tones, taken for every frequency. */
    public static final JndCurve TONE_JND = new JndCurve(new TreeMap<>(Map.of(1000.0, 9.0)));

    public double at(double x) {
        double clamped = Math.max(points.firstKey(), Math.min(points.lastKey(), x));
        Map.Entry<Double, Double> low = requireNonNull(points.floorEntry(clamped));
        Map.Entry<Double, Double> high = requireNonNull(points.ceilingEntry(clamped));
        double rise = high.getValue() - low.getValue();
        double run = high.getKey() - low.getKey();
        return run == 0 ? low.getValue() : low.getValue() + rise * (clamped - low.getKey()) / run;
    }
}
