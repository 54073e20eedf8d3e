package org.tragus.results.analysis.localization;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Measures of localization, in degrees or per cent. A measure is NaN if fewer than {@code minTrials} count toward it.
 * The lateral RMS error, the local polar RMS error and the quadrant error rate are those of Middlebrooks (1999). As in
 * the Auditory Modeling Toolbox, they select trials by the lateral angle of the response.
 */
public record Localization(List<PointingTrial> trials, int minTrials) {
    private static final double LATERAL_LIMIT_DEG = 60;
    private static final double MEDIAN_PLANE_LIMIT_DEG = 30;
    private static final double QUADRANT_ERROR_DEG = 90;

    public Localization(List<PointingTrial> trials) {
        this(trials, 1);
    }

    public double azimuthBias() {
        return mean(trials.stream(), PointingTrial::azimuthError);
    }

    public double azimuthMse() {
        return mean(trials.stream(), trial -> Math.pow(trial.azimuthError(), 2));
    }

    public double lateralBias() {
        return mean(trials.stream(), PointingTrial::lateralError);
    }

    public double elevationBias() {
        return mean(
                trials.stream(),
                trial -> trial.response().elevationDeg() - trial.target().elevationDeg());
    }

    public double greatCircleError() {
        return mean(
                trials.stream(),
                trial -> trial.target().vector().degreesTo(trial.response().vector()));
    }

    /**
     * Returns the percentage of front-back reversals. Targets in the frontal plane, between front and back, do not
     * count.
     */
    public double frontBackPercent() {
        return mean(
                trials.stream().filter(trial -> Math.abs(trial.target().vector().x()) > 1e-9),
                trial -> Math.signum(trial.target().vector().x())
                                        * trial.response().vector().x()
                                < -1e-9
                        ? 100
                        : 0);
    }

    public double lateralRms() {
        return Math.sqrt(mean(answeredWithin(LATERAL_LIMIT_DEG), trial -> Math.pow(trial.lateralError(), 2)));
    }

    public double localPolarRms() {
        return Math.sqrt(mean(
                answeredWithin(MEDIAN_PLANE_LIMIT_DEG)
                        .filter(trial -> Math.abs(trial.polarError()) < QUADRANT_ERROR_DEG),
                trial -> Math.pow(trial.polarError(), 2)));
    }

    public double quadrantErrorPercent() {
        return mean(
                answeredWithin(MEDIAN_PLANE_LIMIT_DEG),
                trial -> Math.abs(trial.polarError()) > QUADRANT_ERROR_DEG ? 100 : 0);
    }

    private Stream<PointingTrial> answeredWithin(double lateralDeg) {
        return trials.stream().filter(trial -> Math.abs(PointingTrial.lateral(trial.response())) <= lateralDeg);
    }

    private double mean(Stream<PointingTrial> kept, ToDoubleFunction<PointingTrial> measure) {
        DoubleSummaryStatistics values = kept.mapToDouble(measure).summaryStatistics();
        return values.getCount() < minTrials ? Double.NaN : values.getAverage();
    }
}
