package org.tragus.protocols.session;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.tragus.stimuli.render.PeakLevels;
import org.tragus.stimuli.render.RenderedTrial;

/** One trial's clips as finished buffers, for a head that faces ahead. Each is rendered when it is asked for. */
final class RenderedClips {
    private final Trial trial;
    private final TrialSounds sounds;
    private final Map<Integer, RenderedTrial> kept = new HashMap<>();
    private final Map<Integer, String> hashes = new HashMap<>();

    RenderedClips(Trial trial, TrialSounds sounds) {
        this.trial = trial;
        this.sounds = sounds;
    }

    /** Only clips that are switched among are all kept, since a selection and an adjustment have many. */
    RenderedTrial get(int clip) {
        if (trial.task().compared().isEmpty()) {
            kept.keySet().retainAll(Set.of(clip));
        }
        return kept.computeIfAbsent(clip, index -> sounds.still(trial.clips().get(index)));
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
