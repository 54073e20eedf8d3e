package org.tragus.protocols.session;

import java.util.function.LongPredicate;
import org.tragus.stimuli.render.live.BlockSource;

/** Gets sound to the ears. */
public interface Player {
    /** Plays nothing, and takes no time. */
    Player SILENT = (source, goOn) -> {
        double[][] unheard = new double[2][BlockSource.FRAMES];
        long frame = 0;
        while (source.next(unheard[0], unheard[1]) && goOn.test(frame + BlockSource.FRAMES)) {
            frame += BlockSource.FRAMES;
        }
    };

    /**
     * Returns when the sound has ended. {@code goOn} is told the frame that is sounding, and stops it by saying no or by
     * throwing. A sound that was not heard whole is {@link SpoiltTrialException}.
     */
    void play(BlockSource source, LongPredicate goOn);
}
