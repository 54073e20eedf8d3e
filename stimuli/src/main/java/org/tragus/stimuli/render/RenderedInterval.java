package org.tragus.stimuli.render;

import org.tragus.stimuli.dsp.Stereo;

/**
 * The samples of one stimulus. The filters ring a little before the sound begins, and for their length after it ends.
 *
 * @param startFrame where the sound itself begins
 * @param soundFrames how long the sound itself lasts
 */
public record RenderedInterval(Stereo audio, int startFrame, int soundFrames) {
    int tailFrames() {
        return audio.frames() - startFrame - soundFrames;
    }
}
