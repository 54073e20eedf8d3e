package org.tragus.stimuli.render;

import java.io.IOException;
import java.io.OutputStream;
import java.util.OptionalInt;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.dsp.convolve.Convolver;
import org.tragus.stimuli.dsp.convolve.FilterBlend;
import org.tragus.stimuli.dsp.convolve.PartitionedFilter;
import org.tragus.stimuli.dsp.convolve.Partitioning;
import org.tragus.stimuli.hrtf.BinauralFilter;
import org.tragus.stimuli.input.Progress;
import org.tragus.stimuli.soundfile.MonoStream;
import org.tragus.stimuli.soundfile.SoundFileReader;
import org.tragus.stimuli.soundfile.WavWriter;

/** Renders a sound file of any length through a filter, at unity gain, holding only a few blocks of it in memory. */
public final class FileRendering {
    private static final int MIN_BLOCK_FRAMES = 512;
    private static final int MAX_BLOCK_FRAMES = 16_384;

    private FileRendering() {}

    /** Writes the result as WAV, and returns its peak. */
    public static double write(SoundFileReader sound, BinauralFilter filter, OutputStream out, Progress progress)
            throws IOException {
        Stereo taps = filter.taps();
        MonoStream source = new MonoStream(sound, OptionalInt.empty(), taps.sampleRateHz());
        int block = Math.max(MIN_BLOCK_FRAMES, Math.min(MAX_BLOCK_FRAMES, Spectrum.fastSize(taps.frames() / 4)));
        Partitioning partitioning = Partitioning.of(taps.frames(), block);
        Convolver convolver = new Convolver(partitioning);
        FilterBlend blend = FilterBlend.of(new PartitionedFilter(partitioning, taps));
        WavWriter writer = new WavWriter(source.frames() + taps.frames() - 1, taps.sampleRateHz(), "", out);
        float[] input = new float[block];
        float[] left = new float[block];
        float[] right = new float[block];
        float peak = 0;
        while (writer.framesLeft() > 0) {
            progress.at(1 - (double) writer.framesLeft() / (source.frames() + taps.frames()));
            source.read(input);
            convolver.process(input, blend, left, right);
            peak = Math.max(peak, put(left, right, (int) Math.min(block, writer.framesLeft()), writer));
        }
        return peak;
    }

    private static float put(float[] left, float[] right, int count, WavWriter writer) throws IOException {
        float peak = 0;
        for (int i = 0; i < count; i++) {
            writer.put(left[i], right[i]);
            if (Math.abs(left[i]) > peak || Math.abs(right[i]) > peak) {
                peak = Math.max(Math.abs(left[i]), Math.abs(right[i]));
            }
        }
        return peak;
    }
}
