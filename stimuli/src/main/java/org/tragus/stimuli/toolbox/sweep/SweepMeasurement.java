package org.tragus.stimuli.toolbox.sweep;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tragus.stimuli.dsp.Decibels;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;
import org.tragus.stimuli.dsp.Stereo;
import org.tragus.stimuli.input.BadInputException;

/**
 * One measured response, cut out of its recording. Both ears are cut at the same frame, which keeps the ITD and removes
 * the sound card's latency, which differs between recordings.
 *
 * @param snrDb the response's energy relative to an equally long stretch of noise, in the worse ear
 */
public record SweepMeasurement(Stereo response, double snrDb) {
    private static final double CLIPPING_PEAK = 0.98;
    private static final double MIN_SNR_DB = 15;
    private static final double LEAD_SECONDS = 0.002;
    private static final double ARRIVAL_FRACTION_OF_PEAK = 0.25;
    private static final double REGULARIZATION = 1e-5;

    /** Refuses a recording that clipped, or in which the sweep was not heard. */
    public static SweepMeasurement of(Sweep sweep, Stereo recording, double lengthSeconds) {
        BadInputException.require(
                recording.peak() < CLIPPING_PEAK, "the recording clipped; lower the microphones' gain or the level");
        Stereo deconvolved = sweep.deconvolve(recording);
        int rateHz = recording.sampleRateHz();
        int length = (int) Math.round(lengthSeconds * rateHz);
        int start = windowStart(deconvolved, length);
        // After this frame, the recording no longer holds the response to the whole sweep.
        int lastValidFrame = recording.frames() - (int) (sweep.seconds() * rateHz);
        BadInputException.require(
                start + length + rateHz / 20 < lastValidFrame,
                "the sweep was not heard; check the microphones and the input device");
        Stereo response = windowed(deconvolved, start, length);
        int noiseFrom = Math.max(start + length, lastValidFrame - rateHz / 4);
        ToDoubleFunction<Function<Stereo, double[]>> snr = ear -> {
            double[] noise = Arrays.copyOfRange(ear.apply(deconvolved), noiseFrom, lastValidFrame);
            double noiseEnergy = Samples.energy(noise) * length / (lastValidFrame - noiseFrom);
            return Decibels.ofPower(Samples.energy(ear.apply(response)) / Math.max(1e-30, noiseEnergy));
        };
        double snrDb = Math.min(snr.applyAsDouble(Stereo::left), snr.applyAsDouble(Stereo::right));
        BadInputException.require(
                snrDb >= MIN_SNR_DB,
                "the sweep was not heard above the noise in both ears; check the microphones, or raise the level");
        return new SweepMeasurement(response, snrDb);
    }

    /** Divides out each microphone's response to the loudspeaker without the head, and keeps {@code lengthSeconds}. */
    public Stereo dividedBy(SweepMeasurement reference, double lengthSeconds) {
        int rateHz = response.sampleRateHz();
        int size = Spectrum.fastSize(4 * response.frames() + rateHz / 10);
        // A delay of half the transform keeps the ringing before the direct sound from wrapping round.
        Function<Function<Stereo, double[]>, double[]> divide = ear -> Spectrum.of(ear.apply(response), size)
                .over(Spectrum.of(ear.apply(reference.response), size), REGULARIZATION)
                .delayed(size / 2.0)
                .samples();
        Stereo divided = new Stereo(divide.apply(Stereo::left), divide.apply(Stereo::right), rateHz);
        int length = (int) Math.round(lengthSeconds * rateHz);
        return windowed(divided, windowStart(divided, length), length);
    }

    private static int windowStart(Stereo response, int length) {
        int lead = Math.min(length / 4, (int) (LEAD_SECONDS * response.sampleRateHz()));
        return Math.min(arrival(response.left()), arrival(response.right())) - lead;
    }

    private static int arrival(double[] response) {
        double threshold = ARRIVAL_FRACTION_OF_PEAK * Samples.peak(response);
        return IntStream.range(0, response.length)
                .filter(i -> Math.abs(response[i]) > threshold)
                .findFirst()
                .orElse(0);
    }

    private static Stereo windowed(Stereo deconvolved, int start, int length) {
        int fadeIn = Math.min(length / 8, (int) (LEAD_SECONDS / 2 * deconvolved.sampleRateHz()));
        UnaryOperator<double[]> cut = ear -> {
            double[] part = IntStream.range(0, length)
                    .mapToDouble(i -> start + i < 0 ? 0 : ear[start + i] * Samples.raisedCosine((i + 0.5) / fadeIn))
                    .toArray();
            Samples.fadeOut(part, length / 8);
            return part;
        };
        return new Stereo(cut.apply(deconvolved.left()), cut.apply(deconvolved.right()), deconvolved.sampleRateHz());
    }
}
