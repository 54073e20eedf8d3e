package org.tragus.stimuli.toolbox.compare;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Points joined by straight lines, and held level beyond the ends. */
public record JndCurve(NavigableMap<Double, Double> points) {
    /** Bomhardt's (2017) median thresholds in us, by lateral angle. */
    public static final JndCurve ITD_JND = new JndCurve(new TreeMap<>(Map.of(30.0, 30.0, 90.0, 80.0)));
    /** The 9 us that she quotes for tones, at every frequency. */
    public static final JndCurve TONE_JND = new JndCurve(new TreeMap<>(Map.of(1000.0, 9.0)));

    public double at(double x) {
        double within = Math.max(points.firstKey(), Math.min(points.lastKey(), x));
        Map.Entry<Double, Double> low = requireNonNull(points.floorEntry(within));
        Map.Entry<Double, Double> high = requireNonNull(points.ceilingEntry(within));
        return low.equals(high)
                ? low.getValue()
                : low.getValue()
                        + (high.getValue() - low.getValue()) * (within - low.getKey()) / (high.getKey() - low.getKey());
    }
}
