package org.tragus.results.analysis.localization;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoint;

/**
 * The minimum of a parabola through the RMS error at each ITD scale (Gutierrez-Parera et al. 2022, 3.1).
 *
 * @param scale NaN unless the status is "found"; the others are "inverted", "at-bound" and "too-few-scales"
 */
public record BestScale(double scale, double rmseDeg, String status) {
    public static BestScale of(Map<Double, List<PointingTrial>> trialsByScale) {
        if (trialsByScale.size() < 3) {
            return new BestScale(Double.NaN, Double.NaN, "too-few-scales");
        }
        double[] terms = PolynomialCurveFitter.create(2)
                .fit(trialsByScale.entrySet().stream()
                        .map(entry -> new WeightedObservedPoint(
                                1, entry.getKey() - 1, Math.sqrt(new Localization(entry.getValue()).azimuthMse())))
                        .toList());
        if (!(terms[2] > 1e-6)) {
            return new BestScale(Double.NaN, Double.NaN, "inverted");
        }
        double offset = -terms[1] / (2 * terms[2]);
        boolean inside = 1 + offset > Collections.min(trialsByScale.keySet())
                && 1 + offset < Collections.max(trialsByScale.keySet());
        return inside
                ? new BestScale(1 + offset, terms[0] + terms[1] * offset / 2, "found")
                : new BestScale(Double.NaN, Double.NaN, "at-bound");
    }
}
