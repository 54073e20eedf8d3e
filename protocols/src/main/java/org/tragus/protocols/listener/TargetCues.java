package org.tragus.protocols.listener;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.protocols.acoustic.Cue;
import org.tragus.protocols.acoustic.Observer;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.task.Role;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.geometry.Vector3;
import org.tragus.stimuli.modify.Modification;
import org.tragus.stimuli.modify.interaural.IldOffset;
import org.tragus.stimuli.modify.interaural.ItdOffset;
import org.tragus.stimuli.modify.interaural.ItdScale;
import org.tragus.stimuli.modify.interaural.ItdWiden;
import org.tragus.stimuli.render.Stimulus;
import org.tragus.stimuli.sound.Noise;
import org.tragus.stimuli.sound.Silence;
import org.tragus.stimuli.sound.Tone;
import org.tragus.stimuli.sound.Waveform;

/**
 * Works out what a block's instructions would tell a person, from what the protocol declares. It never renders, so it
 * would disagree with a renderer that reversed a sign.
 */
final class TargetCues {
    /** The score of an answer that names no side, which is below that of any direction. */
    private static final double NO_SIDE = -2;

    private TargetCues() {}

    /** How the target differs for a positive value; empty if no single cue describes it, as for a spectral change. */
    static Optional<Observer.TargetCue> of(Condition condition) {
        // At one bound the target may be the reference itself, as with a gain of 0 dB.
        double value = condition.schedule().stream()
                .map(schedule -> schedule.method().variable())
                .flatMap(variable -> Stream.of(variable.easiest(), variable.min(), variable.max()))
                .filter(at -> !condition
                        .stimuli()
                        .of(Role.REFERENCE, at)
                        .equals(condition.stimuli().of(Role.TARGET, at)))
                .findFirst()
                .orElse(condition.start());
        Stimulus reference = condition.stimuli().of(Role.REFERENCE, value);
        Stimulus target = condition.stimuli().of(Role.TARGET, value);
        if (reference.sound().waveform() instanceof Silence) {
            return targetCue(Cue.LOUDER, 1);
        }
        return target.modifications().stream()
                .skip(reference.modifications().size())
                .flatMap(modification -> of(modification).stream())
                .findFirst()
                .or(() -> targetCue(
                        Cue.LEFTWARD,
                        target.direction().vector().y()
                                - reference.direction().vector().y()))
                .or(() -> targetCue(Cue.LOUDER, target.gainDb() - reference.gainDb()))
                .or(() -> targetCue(Cue.HIGHER, pitchHz(target) - pitchHz(reference)))
                .or(() -> targetCue(
                        Cue.LONGER, target.sound().seconds() - reference.sound().seconds()));
    }

    /** The answer whose word names the side that a direction is on. Without such words the first two are front and rear. */
    static int category(List<String> answers, Direction direction) {
        Vector3 heard = direction.vector();
        Map<String, Double> fits = Map.of(
                "front|ahead",
                heard.x(),
                "rear|back|behind",
                -heard.x(),
                "left",
                heard.y(),
                "right",
                -heard.y(),
                "up|above",
                heard.z(),
                "down|below",
                -heard.z());
        double[] scores = answers.stream()
                .mapToDouble(answer -> fits.entrySet().stream()
                        .filter(fit -> answer.matches("(?i)" + fit.getKey()))
                        .mapToDouble(Map.Entry::getValue)
                        .findFirst()
                        .orElse(NO_SIDE))
                .toArray();
        int best = IntStream.range(0, scores.length)
                .boxed()
                .max(Comparator.comparingDouble(i -> scores[i]))
                .orElseThrow();
        return scores[best] > NO_SIDE ? best : heard.x() >= 0 ? 0 : 1;
    }

    private static Optional<Observer.TargetCue> of(Modification modification) {
        if (modification instanceof ItdOffset offset) {
            return targetCue(Cue.LEFTWARD, offset.seconds());
        }
        if (modification instanceof IldOffset offset) {
            return targetCue(Cue.LEFTWARD, offset.decibels());
        }
        if (modification instanceof ItdWiden widen) {
            return targetCue(Cue.SIDEWARD, widen.seconds());
        }
        return modification instanceof ItdScale scale ? targetCue(Cue.SIDEWARD, scale.factor() - 1) : Optional.empty();
    }

    private static double pitchHz(Stimulus stimulus) {
        Waveform waveform = stimulus.sound().waveform();
        return waveform instanceof Tone tone
                ? tone.frequencyHz()
                : waveform instanceof Noise noise ? noise.lowHz() + noise.highHz() : 0;
    }

    private static Optional<Observer.TargetCue> targetCue(Cue cue, double change) {
        return Math.abs(change) < 1e-12
                ? Optional.empty()
                : Optional.of(new Observer.TargetCue(cue, (int) Math.signum(change)));
    }
}
