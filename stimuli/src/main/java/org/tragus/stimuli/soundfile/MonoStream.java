package org.tragus.stimuli.soundfile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tragus.stimuli.dsp.BlockResampler;
import org.tragus.stimuli.dsp.FractionalResampler;
import org.tragus.stimuli.dsp.Resampler;

/** Streams one channel of a sound file, or the mean of all, at any rate. After the end it gives zeros. */
public final class MonoStream {
    private static final int DEFAULT_PIECE_FRAMES = 1 << 14;

    private final SoundFileReader reader;
    private final OptionalInt channel;
    private final Optional<BlockResampler> resampler;
    private final Optional<FractionalResampler> fractional;
    private final double[][] channels;
    private final float[] piece;
    private final long frames;
    private long position;
    private int used;

    public MonoStream(SoundFileReader reader, OptionalInt channel, int rateHz) {
        this.reader = reader;
        this.channel = channel;
        fractional = reader.exactRateHz() == reader.sampleRateHz()
                ? Optional.empty()
                : Optional.of(new FractionalResampler(reader.exactRateHz(), rateHz, this::fill));
        resampler = reader.sampleRateHz() == rateHz || fractional.isPresent()
                ? Optional.empty()
                : Optional.of(new BlockResampler(new Resampler(reader.sampleRateHz(), rateHz)));
        resampler.ifPresent(found -> found.push(mixed(new double[reader.channels()][found.primingFrames()])));
        channels = new double[reader.channels()]
                [resampler.map(BlockResampler::inputFrames).orElse(DEFAULT_PIECE_FRAMES)];
        piece = new float[resampler.map(BlockResampler::outputFrames).orElse(DEFAULT_PIECE_FRAMES)];
        frames = Math.max(1, Math.round((double) reader.frames() * rateHz / reader.exactRateHz()));
        used = piece.length;
    }

    public long frames() {
        return frames;
    }

    public void read(float[] block) {
        for (int filled = 0; filled < block.length; ) {
            if (used == piece.length) {
                fetch();
            }
            int count = Math.min(block.length - filled, piece.length - used);
            System.arraycopy(piece, used, block, filled, count);
            used += count;
            filled += count;
        }
        Arrays.fill(block, (int) Math.max(0, Math.min(block.length, frames - position)), block.length, 0);
        position += block.length;
    }

    private void fetch() {
        if (fractional.isPresent()) {
            for (int i = 0; i < piece.length; i++) {
                piece[i] = (float) fractional.get().next();
            }
        } else if (resampler.isPresent()) {
            resampler.get().push(mixed(channels));
            resampler.get().pull(piece);
        } else {
            double[] mono = mixed(channels);
            for (int i = 0; i < piece.length; i++) {
                piece[i] = (float) mono[i];
            }
        }
        used = 0;
    }

    private void fill(double[] mono) {
        System.arraycopy(mixed(new double[reader.channels()][mono.length]), 0, mono, 0, mono.length);
    }

    private double[] mixed(double[][] buffers) {
        reader.read(buffers);
        return buffers.length == 1 || channel.isPresent()
                ? buffers[channel.orElse(0)]
                : new SoundFile(List.of(buffers), reader.sampleRateHz(), "").mixed();
    }
}
