package org.tragus.stimuli.render.live;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.geometry.Rotation;
import org.tragus.stimuli.render.Renderer;
import org.tragus.stimuli.render.Stimulus;
import org.tragus.stimuli.render.Timeline;

/** Sets up scenes at a renderer's level and with its headphone filter. The first use of an HRTF prepares all its directions. */
public final class LiveRendererFactory {
    private static final int WARM_UP_BLOCKS = 3000;

    private final Renderer renderer;
    private final HrtfFilterBank.Maker banks;
    private boolean warm;

    public LiveRendererFactory(Renderer renderer) {
        this.renderer = renderer;
        banks = new HrtfFilterBank.Maker(renderer.sampleRateHz());
    }

    /** Does the slow part of {@link #create} in advance, and the first time plays it unheard so that Java compiles it. */
    public void prepare(Stimulus stimulus) {
        banks.of(stimulus.hrtf(), stimulus.modifications());
        if (!warm) {
            warm = true;
            AtomicInteger turns = new AtomicInteger();
            TrackedRenderer.Settings endless = new TrackedRenderer.Settings(0, OptionalDouble.of(0.1), 120);
            BlockSource rehearsal =
                    new TrackedPlayback(head -> create(List.of(stimulus), RandomStream::new, endless, head), () -> {
                        int report = turns.incrementAndGet() / 3;
                        return Rotation.of(report, report % 40, 0);
                    });
            double[][] unheard = new double[2][BlockSource.FRAMES];
            IntStream.range(0, WARM_UP_BLOCKS).forEach(block -> rehearsal.next(unheard[0], unheard[1]));
        }
    }

    /** The stimuli one after another. {@code head} is asked once a block, on the audio thread. */
    public TrackedRenderer create(
            List<Stimulus> intervals,
            IntFunction<RandomStream> noise,
            TrackedRenderer.Settings settings,
            Supplier<Rotation> head) {
        int rateHz = renderer.sampleRateHz();
        List<double[]> signals = IntStream.range(0, intervals.size())
                .mapToObj(i -> renderer.source(intervals.get(i), noise.apply(i)))
                .toList();
        Timeline timeline = new Timeline(
                0,
                signals.stream().mapToInt(signal -> signal.length).max().orElseThrow(),
                (int) Math.round(settings.gapSeconds() * rateHz),
                signals.size());
        List<FixedSource> sources = IntStream.range(0, intervals.size())
                .mapToObj(i -> new FixedSource(
                        signals.get(i),
                        timeline.interval(i).startFrame(),
                        intervals.get(i).direction(),
                        banks.of(intervals.get(i).hrtf(), intervals.get(i).modifications())))
                .toList();
        StereoFilter headphones = renderer.headphones()
                .map(filter -> new StereoFilter(filter.taps()))
                .orElse(null);
        return new TrackedRenderer(sources, timeline, settings, head, headphones, rateHz);
    }
}
