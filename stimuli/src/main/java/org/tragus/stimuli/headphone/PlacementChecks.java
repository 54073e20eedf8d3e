package org.tragus.stimuli.headphone;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.tragus.stimuli.input.Numbers;

/** Warns of measurements that should be repeated. No measurement is left out because of a warning. */
final class PlacementChecks {
    /** Between 200 Hz and 6 kHz, placements that sit properly agree within about 2 dB in every third octave. */
    private static final double MAX_DEVIATION_DB = 4;

    private static final double MAX_SPAN_DB = 25;
    private static final double CROSSTALK_DB = 20;
    private static final double MAX_IMBALANCE_DB = 3;

    private PlacementChecks() {}

    static List<String> of(Placements placements, EarMagnitudes left, EarMagnitudes right) {
        List<String> warnings = new ArrayList<>(placements.warnings());
        if (placements.responses().size() == 1) {
            warnings.add("one placement cannot show how the response varies; measure about eight");
        }
        if (oneEarAtATime(left, right)) {
            warnings.add(
                    "the placements are unlike each other: each is loud in one ear only, as when the two sides are measured in turn."
                            + " The quiet halves are taken as placements too, which distorts the spread; join each left and right into one measurement");
        } else {
            checkOutliers("left", left, placements.names(), warnings);
            checkOutliers("right", right, placements.names(), warnings);
        }
        checkSpan("left", left, warnings);
        checkSpan("right", right, warnings);
        double imbalanceDb = left.midrangeDb(left.meanPlus(0)) - right.midrangeDb(right.meanPlus(0));
        if (Math.abs(imbalanceDb) > MAX_IMBALANCE_DB) {
            warnings.add(Numbers.fill(
                    "the {} ear measures {} dB louder than the other, and the filter evens that out; check the microphones' gains",
                    imbalanceDb > 0 ? "left" : "right",
                    Math.rint(Math.abs(imbalanceDb) * 10) / 10));
        }
        return List.copyOf(warnings);
    }

    private static boolean oneEarAtATime(EarMagnitudes left, EarMagnitudes right) {
        List<Double> differences = IntStream.range(0, left.placements().size())
                .mapToObj(i -> left.midrangeDb(left.placements().get(i))
                        - right.midrangeDb(right.placements().get(i)))
                .toList();
        return Collections.max(differences) > CROSSTALK_DB && Collections.min(differences) < -CROSSTALK_DB;
    }

    private static void checkOutliers(String side, EarMagnitudes ear, List<String> names, List<String> warnings) {
        List<double[]> levels = ear.placements().stream()
                .map(magnitudes -> ear.bandLevelsDb(magnitudes, 200, 6000, 3))
                .toList();
        double[] medians = IntStream.range(0, levels.get(0).length)
                .mapToDouble(band -> StatUtils.percentile(
                        levels.stream().mapToDouble(row -> row[band]).toArray(), 50))
                .toArray();
        List<String> outliers = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            double[] row = levels.get(i);
            double worstDb = IntStream.range(0, row.length)
                    .mapToObj(band -> row[band] - medians[band])
                    .max(Comparator.comparingDouble(Math::abs))
                    .orElseThrow();
            if (Math.abs(worstDb) > MAX_DEVIATION_DB) {
                outliers.add(names.get(i) + " (" + (worstDb > 0 ? "+" : "") + Math.round(worstDb) + " dB)");
            }
        }
        if (!outliers.isEmpty()) {
            warnings.add("at the " + side + " ear, placements unlike the others, against their median: "
                    + String.join(", ", outliers));
        }
    }

    private static void checkSpan(String side, EarMagnitudes ear, List<String> warnings) {
        DoubleSummaryStatistics treble = DoubleStream.of(ear.bandLevelsDb(ear.meanPlus(0), 2000, 16_000, 24))
                .summaryStatistics();
        if (treble.getMax() - treble.getMin() > MAX_SPAN_DB) {
            warnings.add(Numbers.fill(
                    "the {} ear's response spans {} dB between 2 and 16 kHz, more than 25 dB; check the microphone's seat",
                    side,
                    Math.round(treble.getMax() - treble.getMin())));
        }
    }
}
