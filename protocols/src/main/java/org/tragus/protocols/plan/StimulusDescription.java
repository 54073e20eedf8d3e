package org.tragus.protocols.plan;

import java.util.List;
import java.util.Optional;
import org.tragus.protocols.expression.Bindings;
import org.tragus.protocols.expression.Expression;
import org.tragus.protocols.yaml.Problems;
import org.tragus.protocols.yaml.ReportedException;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.render.Stimulus;
import org.tragus.stimuli.sound.Sound;

/** A stimulus as the protocol describes it, in which any number may follow the variable. */
public record StimulusDescription(
        Expression<Sound> sound,
        Hrtf hrtf,
        Expression<Double> azimuthDeg,
        Expression<Double> elevationDeg,
        Expression<Double> gainDb,
        Expression<List<Modification>> modifications)
        implements Expression<Stimulus> {
    /** Evaluates every part before it gives up, so that one mistake does not hide the next. */
    @Override
    public Stimulus evaluate(Bindings bindings) {
        Optional<List<Double>> numbers = Problems.attempt(
                () -> Problems.each(List.of(azimuthDeg, elevationDeg, gainDb), number -> number.evaluate(bindings)));
        Optional<List<Modification>> changes = Problems.attempt(() -> modifications.evaluate(bindings));
        Sound played = sound.evaluate(bindings);
        List<Double> values = numbers.orElseThrow(ReportedException::new);
        return new Stimulus(
                played,
                hrtf,
                new Direction(values.get(0), values.get(1)),
                values.get(2),
                changes.orElseThrow(ReportedException::new));
    }
}
