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

/**
 * Makes {@link TrackedRenderer}s with a renderer's level and headphone filter. The first use of an HRTF is slow,
 * because it prepares every direction.
 */
public final class LiveRendererFactory {
    private static final int WARM_UP_BLOCKS = 3000;

    private final Renderer renderer;
    private final HrtfFilterBank.Factory banks;
    private boolean warmedUp;

    public LiveRendererFactory(Renderer renderer) {
        this.renderer = renderer;
        banks = new HrtfFilterBank.Factory(renderer.sampleRateHz());
    }

    /** Does the slow part of {@link #create} in advance. The first call also renders silently, to warm up the JIT. */
    public void prepare(Stimulus stimulus) {
        banks.of(stimulus.hrtf(), stimulus.modifications());
        if (!warmedUp) {
            warmedUp = true;
            AtomicInteger blocks = new AtomicInteger();
            TrackedRenderer.Settings endless = new TrackedRenderer.Settings(0, OptionalDouble.of(0.1), 120);
            BlockSource warmUp =
                    new TrackedPlayback(head -> create(List.of(stimulus), RandomStream::new, endless, head), () -> {
                        int report = blocks.incrementAndGet() / 3;
                        return Rotation.of(report, report % 40, 0);
                    });
            double[][] discarded = new double[2][BlockSource.FRAMES];
            IntStream.range(0, WARM_UP_BLOCKS).forEach(block -> warmUp.next(discarded[0], discarded[1]));
        }
    }

    /** Plays the stimuli one after another. {@code head} is called once a block, on the audio thread. */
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
