package org.tragus.protocols.task;

import java.util.OptionalDouble;
import org.tragus.stimuli.render.live.ClipSwitcher;

/** How a task's sounds loop while the subject changes among them. */
public record Switching(ClipSwitcher.Fade fade, double pauseSeconds) {
    Playback playback() {
        return new Playback(OptionalDouble.of(pauseSeconds), 0);
    }
}
