package org.tragus.protocols.task;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.render.RenderedTrial;
import org.tragus.stimuli.render.Renderer;
import org.tragus.stimuli.render.Stimulus;

/** Intervals that are played in one go. Their stimuli are worked out only when asked for, which keeps a rehearsal fast. */
public record Clip(Supplier<List<Stimulus>> stimuli, double gapSeconds, long noiseSeed) {
    public List<Stimulus> intervals() {
        return stimuli.get();
    }

    /** Renders the clip for a head that faces ahead. */
    public RenderedTrial render(Renderer renderer) {
        List<Stimulus> intervals = intervals();
        return RenderedTrial.of(
                IntStream.range(0, intervals.size())
                        .mapToObj(i -> renderer.render(intervals.get(i), noise(i)))
                        .toList(),
                gapSeconds);
    }

    public RandomStream noise(int interval) {
        return RandomStream.of(noiseSeed, "interval", interval);
    }
}
