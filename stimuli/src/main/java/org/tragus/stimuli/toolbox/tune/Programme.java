package org.tragus.stimuli.toolbox.tune;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.RandomStream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.sound.Sound;
import org.tragus.stimuli.soundfile.MonoStream;
import org.tragus.stimuli.soundfile.SoundFileReader;

/** The audio that is looped while tuning: mono, stereo, or 5.1 in the order L, R, C, LFE, Ls, Rs. */
public record Programme(List<float[]> channels, int sampleRateHz) {
    public static final int MAX_SECONDS = 180;
    private static final double FADE_SECONDS = 0.005;

    public static Programme of(Sound sound, double pauseSeconds, int sampleRateHz) {
        double[] samples = sound.samples(sampleRateHz, RandomStream.of(0, "programme"));
        float[] channel = new float[samples.length + (int) (pauseSeconds * sampleRateHz)];
        for (int i = 0; i < samples.length; i++) {
            channel[i] = (float) samples[i];
        }
        return new Programme(List.of(channel), sampleRateHz);
    }

    /** Reads up to {@link #MAX_SECONDS} of a file, and fades both ends so that the loop does not click. */
    public static Programme read(Path file, int sampleRateHz, Consumer<String> warnings) {
        int count;
        try (SoundFileReader reader = SoundFileReader.open(file, MAX_SECONDS)) {
            reader.warnings().forEach(warnings);
            count = reader.channels();
            BadInputException.require(
                    count == 1 || count == 2 || count == 6,
                    "{} has {} channels, and a programme is mono, stereo or 5.1",
                    file,
                    count);
            if (reader.frames() > (long) MAX_SECONDS * reader.sampleRateHz()) {
                warnings.accept("only the first " + MAX_SECONDS / 60 + " min of " + file.getFileName() + " are looped");
            }
        }
        List<float[]> channels = IntStream.range(0, count)
                .parallel()
                .mapToObj(channel -> channel(file, channel, sampleRateHz))
                .toList();
        BadInputException.require(
                channels.stream()
                        .anyMatch(channel -> IntStream.range(0, channel.length).anyMatch(i -> channel[i] != 0)),
                "{} is silent",
                file);
        return new Programme(channels, sampleRateHz);
    }

    int frames() {
        return channels.get(0).length;
    }

    private static float[] channel(Path file, int index, int rateHz) {
        try (SoundFileReader reader = SoundFileReader.open(file, MAX_SECONDS + 1)) {
            MonoStream stream = new MonoStream(reader, OptionalInt.of(index), rateHz);
            float[] samples = new float[(int) Math.min(stream.frames(), (long) MAX_SECONDS * rateHz)];
            stream.read(samples);
            int fadeFrames = (int) Math.min(samples.length / 2.0, FADE_SECONDS * rateHz);
            for (int i = 0; i < fadeFrames; i++) {
                float gain = (float) Samples.raisedCosine((i + 0.5) / fadeFrames);
                samples[i] *= gain;
                samples[samples.length - 1 - i] *= gain;
            }
            return samples;
        }
    }
}
