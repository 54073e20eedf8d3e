package org.tragus.protocols.session;

import org.tragus.protocols.session.playback.SoundOutput;
import org.tragus.stimuli.render.live.BlockSource;

/** The output that a session plays its sounds on. */
public interface Player extends SoundOutput {
    /** Renders every sample, but plays nothing and does not wait. */
    Player SILENT = (source, goOn) -> {
        double[][] unheard = new double[2][BlockSource.FRAMES];
        long frame = 0;
        while (source.next(unheard[0], unheard[1]) && goOn.test(frame + BlockSource.FRAMES)) {
            frame += BlockSource.FRAMES;
        }
    };
}
