package org.tragus.stimuli.toolbox.individualize;

import org.tragus.stimuli.cache.BoundedCache;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.toolbox.compare.MagnitudeLevels;

/**
 * Reconstructs each magnitude spectrum from a model's first principal components, with minimum phase and the same
 * onsets (Bomhardt 2017, section 7.5.1).
 */
public record PcaReconstruction(HrtfModel model, int components) implements Modification {
    private static final BoundedCache<HrtfModel, PrincipalComponents> BASES = new BoundedCache<>(8);

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        PrincipalComponents basis = BASES.get(model, () -> new HrtfEstimator().components(model));
        int size = MagnitudeLevels.size(model.rateHz());
        return hrtf.at(direction)
                .atRate(model.rateHz())
                .mapEars(ear -> {
                    double[] levels = basis.reconstruct(
                                    new double[][] {PrincipalComponents.magnitudes(ear.levelsDb(size))}, components)[0];
                    EarResponse rebuilt =
                            HrtfEstimator.response(levels, HrtfEstimator.leadSamples(model.rateHz()), model.rateHz());
                    return rebuilt.delayed(ear.onsetSamples(model.rateHz()) - rebuilt.onsetSamples(model.rateHz()));
                })
                .atRate(hrtf.sampleRateHz());
    }
}
