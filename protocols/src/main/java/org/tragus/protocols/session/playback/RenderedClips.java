package org.tragus.protocols.session.playback;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.tragus.protocols.session.trial.Trial;
import org.tragus.stimuli.render.PeakLevels;
import org.tragus.stimuli.render.RenderedTrial;

/** One trial's clips as finished buffers, for a head that faces ahead. Each is rendered when it is asked for. */
final class RenderedClips {
    private final Trial trial;
    private final TrialSounds sounds;
    private final Map<Integer, RenderedTrial> rendered = new HashMap<>();
    private final Map<Integer, String> hashes = new HashMap<>();

    RenderedClips(Trial trial, TrialSounds sounds) {
        this.trial = trial;
        this.sounds = sounds;
    }

    /** All clips stay in memory only where levels are compared, since a selection or an adjustment has too many. */
    RenderedTrial get(int clip) {
        if (trial.task().runDesign().comparedFactor().isEmpty()) {
            rendered.keySet().retainAll(Set.of(clip));
        }
        return rendered.computeIfAbsent(
                clip, index -> sounds.render(trial.clips().get(index)));
    }

    /** Throws {@link TooLoudException} for a clip that passes the ceilings. */
    RenderedTrial playable(int clip) {
        RenderedTrial sound = get(clip);
        sounds.requireWithinCeilings(PeakLevels.of(sound.audio()));
        return sound;
    }

    String sha256(int clip) {
        return hashes.computeIfAbsent(clip, index -> get(index).audio().sha256());
    }
}
