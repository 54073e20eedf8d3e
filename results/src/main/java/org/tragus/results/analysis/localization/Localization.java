package org.tragus.results.analysis.localization;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Measures of localization, in degrees or per cent; NaN where fewer than {@code minTrials} count. The last three are Middlebrooks's (1999), as AMT computes them. */
public record Localization(List<PointingTrial> trials, int minTrials) {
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

    /** Of the targets that are not in the plane between front and back. */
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
        return Math.sqrt(mean(answeredWithin(60), trial -> Math.pow(trial.lateralError(), 2)));
    }

    public double localPolarRms() {
        return Math.sqrt(mean(
                answeredWithin(30).filter(trial -> Math.abs(trial.polarError()) < 90),
                trial -> Math.pow(trial.polarError(), 2)));
    }

    public double quadrantErrorPercent() {
        return mean(answeredWithin(30), trial -> Math.abs(trial.polarError()) > 90 ? 100 : 0);
    }

    private Stream<PointingTrial> answeredWithin(double lateralDeg) {
        return trials.stream().filter(trial -> Math.abs(PointingTrial.lateral(trial.response())) <= lateralDeg);
    }

    private double mean(Stream<PointingTrial> kept, ToDoubleFunction<PointingTrial> measure) {
        DoubleSummaryStatistics values = kept.mapToDouble(measure).summaryStatistics();
        return values.getCount() < minTrials ? Double.NaN : values.getAverage();
    }
}
