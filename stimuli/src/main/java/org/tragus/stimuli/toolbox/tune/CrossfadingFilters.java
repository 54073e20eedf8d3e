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

/** Loops a programme through a filter for each channel, and fades into new filters as they come. */
final class CrossfadingFilters implements BlockSource {
    /** The convolver draws a straight line from one block's weight to the next's. */
    private static final float[] FADE = {0.1f, 0.35f, 0.65f, 0.9f, 1};

    private final float[][] channels;
    private final Convolver[] convolvers;
    private final FilterBlend mix = new FilterBlend();
    private final float[] input = new float[FRAMES];
    private final float[][] ears = new float[2][FRAMES];
    private final AtomicReference<PartitionedFilter @Nullable []> waiting = new AtomicReference<>();
    private PartitionedFilter[] current;
    private PartitionedFilter[] previous;
    private int faded = FADE.length;
    private int position;

    /** It is silent until it is given filters. */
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
        waiting.set(filters.toArray(PartitionedFilter[]::new));
    }

    @Override
    public boolean next(double[] left, double[] right) {
        PartitionedFilter[] next = faded == FADE.length ? waiting.getAndSet(null) : null;
        if (next != null) {
            previous = current;
            current = next;
            faded = 0;
        }
        float weight = faded < FADE.length ? FADE[faded++] : 1;
        Arrays.fill(left, 0);
        Arrays.fill(right, 0);
        for (int channel = 0; channel < channels.length; channel++) {
            for (int i = 0; i < FRAMES; i++) {
                input[i] = channels[channel][(position + i) % channels[channel].length];
            }
            mix.clear();
            mix.add(current[channel], weight);
            if (weight < 1) {
                mix.add(previous[channel], 1 - weight);
            }
            convolvers[channel].process(input, mix, ears[0], ears[1]);
            for (int i = 0; i < FRAMES; i++) {
                left[i] += ears[0][i];
                right[i] += ears[1][i];
            }
        }
        position = (position + FRAMES) % channels[0].length;
        return true;
    }
}
