package org.tragus.stimuli.modify.interaural;

import java.util.List;
import org.tragus.stimuli.cache.BoundedCache;
import org.tragus.stimuli.dsp.LeastSquares;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.modify.spectral.MinimumPhasePlusDelay;
import org.tragus.stimuli.toolbox.itd.ItdEstimator;
import org.tragus.stimuli.toolbox.itd.ItdModel;

/** Replaces an HRTF's onset ITD ({@link Hrir#itdSeconds}) by that of a model. */
public record ModelledItd(ItdModel model, ModelledItd.Method method) implements Modification {
    private static final BoundedCache<List<Object>, Double> FACTORS = new BoundedCache<>(8);

    /** The ITD is scaled by one factor for all directions, shifted in each, or put between minimum-phase ears. */
    public enum Method {
        SCALE,
        SHIFT,
        MINIMUM_PHASE
    }

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        if (method == Method.SCALE) {
            return new ItdScale(FACTORS.get(List.of(hrtf, this), () -> factor(hrtf))).responseAt(hrtf, direction);
        }
        Hrir response =
                method == Method.SHIFT ? hrtf.at(direction) : new MinimumPhasePlusDelay().responseAt(hrtf, direction);
        return response.withItdChange(model.seconds(direction) - response.itdSeconds());
    }

    @Override
    public boolean onlyDelays() {
        return method != Method.MINIMUM_PHASE;
    }

    private double factor(Hrtf hrtf) {
        List<Direction> plane = hrtf.horizontalPlane();
        return LeastSquares.factor(
                ItdEstimator.ONSET.seconds(hrtf, plane),
                plane.stream().mapToDouble(model::seconds).toArray());
    }
}
