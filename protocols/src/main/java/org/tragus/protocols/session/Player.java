package org.tragus.protocols.session;

import java.util.function.LongConsumer;
import org.tragus.stimuli.dsp.Stereo;

/** Gets sound to the ears. */
public interface Player {
    /** Plays nothing, and takes no time. */
    Player SILENT = (audio, heard) -> {};

    /** Returns when the sound has ended. {@code heard} is told the frame that is sounding, and may throw to stop it. */
    void play(Stereo audio, LongConsumer heard);
}
