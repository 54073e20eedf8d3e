package org.tragus.stimuli.soundfile;

import java.util.ArrayList;
import java.util.List;
import org.tragus.stimuli.dsp.SampleRates;
import org.tragus.stimuli.dsp.Samples;

/**
 * The samples of a sound file, one array for each channel, where full scale is 1.
 *
 * @param exactRateHz the rate that the file states, which need not be a whole number
 * @param notes the raw text of a WAV file's LIST chunks before the samples
 * @param warnings what was assumed or left out in reading it, each with the file's name
 */
public record SoundFile(List<double[]> channels, double exactRateHz, String notes, List<String> warnings) {
    public SoundFile(List<double[]> channels, int sampleRateHz, String notes) {
        this(channels, sampleRateHz, notes, List.of());
    }

    /** The whole rate that is nearest to the exact one. */
    public int sampleRateHz() {
        return (int) Math.round(exactRateHz);
    }

    /** The warnings, plus a notice if using the samples as an impulse response means rounding their rate. */
    public List<String> warningsAsResponse(String fileName) {
        List<String> all = new ArrayList<>(warnings);
        SampleRates.nearestWhole(exactRateHz, notice -> all.add(fileName + ": " + notice));
        return all;
    }

    public int frames() {
        return channels.get(0).length;
    }

    /** The mean of the channels. */
    public double[] mixed() {
        double[] sum = new double[frames()];
        channels.forEach(channel -> Samples.addInto(sum, 0, channel));
        return Samples.scaled(sum, 1.0 / channels.size());
    }
}
