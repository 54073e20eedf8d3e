package org.tragus.protocols.session.playback;

import java.util.function.LongPredicate;
import org.tragus.protocols.session.trial.SpoiltTrialException;
import org.tragus.stimuli.render.live.BlockSource;

/** Gets sound to the ears. */
public interface SoundOutput {
    /**
     * Returns when the sound has ended. {@code goOn} is told the frame that is sounding, and stops the sound by returning
     * false or by throwing. A sound that was not heard whole throws {@link SpoiltTrialException}.
     */
    void play(BlockSource source, LongPredicate goOn);
}
