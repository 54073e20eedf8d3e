package org.tragus.app.cli.hrtf;

import org.tragus.stimuli.toolbox.itd.ItdEstimator;
import picocli.CommandLine.Option;

/** The flag that chooses the ITD estimator. */
final class EstimatorOption {
    @Option(
            names = {"--estimator", "--method"},
            paramLabel = "NAME",
            description = "Of the ITD: onset (the default), cross-correlation, phase-delay or minimum-phase.")
    ItdEstimator chosen = ItdEstimator.ONSET;
}
