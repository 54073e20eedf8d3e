package org.tragus.app.workflow;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tragus.app.equipment.Booth;
import org.tragus.app.equipment.Messages;
import org.tragus.protocols.plan.AudioSettings;
import org.tragus.protocols.plan.Condition;
import org.tragus.protocols.plan.Protocol;
import org.tragus.protocols.task.Clip;
import org.tragus.protocols.task.Role;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.render.PeakLevels;
import org.tragus.stimuli.render.live.BufferSource;

/** Lets the experimenter hear one condition, at the protocol's level and under the machine's ceilings. Nothing is stored. */
public record StimulusPreview(Protocol protocol, Condition condition) {
    /** Plays the stimulus of each role in turn, at this value of the variable. */
    public void play(List<Role> roles, double value, Booth.Devices devices, Messages messages, Progress progress) {
        condition
                .variable()
                .ifPresent(variable -> BadInputException.require(
                        variable.holds(condition.task().usesBothSigns() ? Math.abs(value) : value),
                        "{} lies between {} and {}",
                        variable.name(),
                        variable.quantity(variable.min()),
                        variable.quantity(variable.max())));
        AudioSettings audio = protocol.audio();
        Stereo sound = new Clip(
                        () -> roles.stream()
                                .map(role -> condition.stimuli().of(role, value))
                                .toList(),
                        condition.task().gapSeconds(),
                        0)
                .render(audio.renderer(0))
                .audio();
        PeakLevels peaks = PeakLevels.of(sound);
        BadInputException.require(
                audio.rig().excessDb(peaks) <= 0,
                "this was not played, because it would {}",
                audio.rig().breach(peaks));
        try (Booth booth = new Booth(
                devices.withoutTracker(),
                new Booth.Requirements(audio.sampleRateHz(), audio.rig(), true, false, false),
                Optional.empty(),
                messages)) {
            booth.player().play(new BufferSource(sound, OptionalInt.empty()), frame -> {
                progress.at(Math.max(0, frame) / (double) sound.frames());
                return true;
            });
        }
    }
}
