package org.tragus.stimuli.toolbox.tune;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.dsp.convolve.Convolver;
import org.tragus.stimuli.dsp.convolve.FilterBlend;
import org.tragus.stimuli.dsp.convolve.PartitionedFilter;
import org.tragus.stimuli.dsp.convolve.Partitioning;
import org.tragus.stimuli.render.live.BlockSource;

/** Loops a programme through one filter for each channel, and crossfades to new filters when they arrive. */
final class CrossfadingFilters implements BlockSource {
    /** The new filters' weight in successive blocks. The convolver interpolates linearly between them. */
    private static final float[] FADE_WEIGHTS = {0.1f, 0.35f, 0.65f, 0.9f, 1};

    private final float[][] channels;
    private final Convolver[] convolvers;
    private final FilterBlend blend = new FilterBlend();
    private final float[] input = new float[FRAMES];
    private final float[][] ears = new float[2][FRAMES];
    private final AtomicReference<PartitionedFilter @Nullable []> pending = new AtomicReference<>();
    private PartitionedFilter[] current;
    private PartitionedFilter[] previous;
    private int fadedBlocks = FADE_WEIGHTS.length;
    private int position;

    /** The output is silent until {@link #change} gives it filters. */
    CrossfadingFilters(Programme programme, Partitioning partitioning) {
        channels = programme.channels().toArray(float[][]::new);
        convolvers = Stream.generate(() -> new Convolver(partitioning))
                .limit(channels.length)
                .toArray(Convolver[]::new);
        current = new PartitionedFilter[channels.length];
        Arrays.fill(
                current,
                new PartitionedFilter(
                        partitioning, new Stereo(new double[1], new double[1], programme.sampleRateHz())));
        previous = current;
    }

    void change(List<PartitionedFilter> filters) {
        pending.set(filters.toArray(PartitionedFilter[]::new));
    }

    @Override
    public boolean next(double[] left, double[] right) {
        PartitionedFilter[] next = fadedBlocks == FADE_WEIGHTS.length ? pending.getAndSet(null) : null;
        if (next != null) {
            previous = current;
            current = next;
            fadedBlocks = 0;
        }
        float weight = fadedBlocks < FADE_WEIGHTS.length ? FADE_WEIGHTS[fadedBlocks++] : 1;
        Arrays.fill(left, 0);
        Arrays.fill(right, 0);
        for (int channel = 0; channel < channels.length; channel++) {
            for (int i = 0; i < FRAMES; i++) {
                input[i] = channels[channel][(position + i) % channels[channel].length];
            }
            blend.clear();
            blend.add(current[channel], weight);
            if (weight < 1) {
                blend.add(previous[channel], 1 - weight);
            }
            convolvers[channel].process(input, blend, ears[0], ears[1]);
            for (int i = 0; i < FRAMES; i++) {
                left[i] += ears[0][i];
                right[i] += ears[1][i];
            }
        }
        position = (position + FRAMES) % channels[0].length;
        return true;
    }
}
