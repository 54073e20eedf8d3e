package org.tragus.stimuli.individualize;

import org.tragus.stimuli.compare.Levels;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.modify.Recent;

/** Rebuilds each magnitude spectrum from a model's first principal components, with minimum phase and the same onsets. */
public record Rebuilt(Model model, int components) implements Modification {
    private static final Recent<Components> BASES = new Recent<>();

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        Components basis = BASES.get(hrtf, new Rebuilt(model, 1), () -> new Estimator().components(model));
        int size = Levels.size(model.rateHz());
        return hrtf.at(direction)
                .atRate(model.rateHz())
                .mapEars(ear -> {
                    double[] levels =
                            basis.rebuilt(Components.magnitudes(new double[][] {ear.levelsDb(size)}), components)[0];
                    EarResponse rebuilt = Estimator.response(levels, size / 10.0, model.rateHz());
                    return rebuilt.delayed(ear.onsetSamples(model.rateHz()) - rebuilt.onsetSamples(model.rateHz()));
                })
                .atRate(hrtf.sampleRateHz());
    }
}
