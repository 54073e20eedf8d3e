package org.tragus.stimuli.toolbox.individualize;

import java.util.List;
import java.util.Optional;
import org.tragus.stimuli.cache.BoundedCache;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.toolbox.compare.MagnitudeLevels;

/**
 * Replaces an HRTF by a model's estimate, at the level that the HRTF has from straight ahead.
 *
 * @param measures empty to take them from the model's person whose HRTF this is
 * @param includeSubject whether the HRTF joins the training set; otherwise the person is left out of it
 */
public record Individualization(
        HrtfModel model,
        Optional<Anthropometry> measures,
        HrtfEstimator.Method method,
        int components,
        boolean includeSubject)
        implements Modification {
    private static final BoundedCache<List<Object>, MatchedEstimate> ESTIMATES = new BoundedCache<>(8);
    private static final double SAME_HRTF_DB2 = 0.01;

    private record MatchedEstimate(Hrtf estimate, double gain) {}

    @Override
    public Hrir responseAt(Hrtf hrtf, Direction direction) {
        MatchedEstimate matched = ESTIMATES.get(List.of(hrtf, this), () -> {
            Hrtf estimate = estimate(hrtf);
            double powerRatio = MagnitudeLevels.pinkPowerAhead(hrtf) / MagnitudeLevels.pinkPowerAhead(estimate);
            return new MatchedEstimate(estimate, Math.sqrt(powerRatio));
        });
        Hrir response = matched.estimate().at(direction).mapEars(ear -> ear.scaled(matched.gain()));
        return response.resampled(hrtf.sampleRateHz());
    }

    private Hrtf estimate(Hrtf hrtf) {
        Anthropometry own = measures.orElseGet(() -> measuresFromModel(hrtf));
        own.requireComplete();
        HrtfModel others = model.without(own);
        HrtfModel training =
                includeSubject ? others.with(Person.of("", own, hrtf, model.directions(), model.rateHz())) : others;
        return new HrtfEstimator().hrtf(training, own, method, components);
    }

    private Anthropometry measuresFromModel(Hrtf hrtf) {
        return Optional.of(hrtf)
                .filter(own -> model.directions().stream().allMatch(own::covers))
                .map(own -> MagnitudeLevels.of(own, model.directions(), model.rateHz()))
                .flatMap(levels -> model.people().stream()
                        .filter(person -> person.levels().issd(levels) < SAME_HRTF_DB2)
                        .findFirst())
                .map(Person::measures)
                .orElseThrow(
                        () -> new BadInputException(
                                "this HRTF is not one of the model's, so the subject's measurements are needed; import them with \"tragus subjects import\""));
    }
}
