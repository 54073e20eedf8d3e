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
 * One measured response, cut out of its recording. Both ears are cut at the same frame, so the ITD stays, while the
 * sound card's own lag, which differs from take to take, goes.
 *
 * @param snrDb the response's energy over that of as long a stretch of noise, in the worse ear
 */
public record SweepMeasurement(Stereo response, double snrDb) {
    private static final double CLIPPED = 0.98;
    private static final double LEAST_SNR_DB = 15;
    private static final double LEAD_SECONDS = 0.002;

    /** Refuses a recording that clipped, or in which the sweep was not heard. */
    public static SweepMeasurement of(Sweep sweep, Stereo recording, double lengthSeconds) {
        BadInputException.require(
                recording.peak() < CLIPPED, "the recording clipped; lower the microphones' gain or the level");
        Stereo whole = sweep.deconvolve(recording);
        int rateHz = recording.sampleRateHz();
        int length = (int) Math.round(lengthSeconds * rateHz);
        int start = Math.min(arrival(whole.left()), arrival(whole.right()))
                - Math.min(length / 4, (int) (LEAD_SECONDS * rateHz));
        // Past this, the recording no longer holds the sweep's whole answer.
        int lastWhole = recording.frames() - (int) (sweep.seconds() * rateHz);
        BadInputException.require(
                start + length + rateHz / 20 < lastWhole,
                "the sweep was not heard; check the microphones and the input device");
        Stereo response = windowed(whole, start, length);
        int noiseFrom = Math.max(start + length, lastWhole - rateHz / 4);
        ToDoubleFunction<Function<Stereo, double[]>> snr = ear -> Decibels.ofPower(Samples.energy(ear.apply(response))
                / Math.max(
                        1e-30,
                        Samples.energy(Arrays.copyOfRange(ear.apply(whole), noiseFrom, lastWhole))
                                * length
                                / (lastWhole - noiseFrom)));
        double snrDb = Math.min(snr.applyAsDouble(Stereo::left), snr.applyAsDouble(Stereo::right));
        BadInputException.require(
                snrDb >= LEAST_SNR_DB,
                "the sweep was not heard above the noise in both ears; check the microphones, or raise the level");
        return new SweepMeasurement(response, snrDb);
    }

    /** Divides out each microphone's response to the loudspeaker with no head there, and keeps so many seconds. */
    public Stereo dividedBy(SweepMeasurement reference, double lengthSeconds) {
        int rateHz = response.sampleRateHz();
        int size = Spectrum.fastSize(4 * response.frames() + rateHz / 10);
        // Half a turn of delay keeps what rings before the direct sound in front of it.
        Function<Function<Stereo, double[]>, double[]> divide = ear -> Spectrum.of(ear.apply(response), size)
                .over(Spectrum.of(ear.apply(reference.response), size), 1e-5)
                .delayed(size / 2.0)
                .samples();
        Stereo divided = new Stereo(divide.apply(Stereo::left), divide.apply(Stereo::right), rateHz);
        int length = (int) Math.round(lengthSeconds * rateHz);
        return windowed(
                divided,
                Math.min(arrival(divided.left()), arrival(divided.right()))
                        - Math.min(length / 4, (int) (LEAD_SECONDS * rateHz)),
                length);
    }

    private static int arrival(double[] response) {
        double threshold = 0.25 * Samples.peak(response);
        return IntStream.range(0, response.length)
                .filter(i -> Math.abs(response[i]) > threshold)
                .findFirst()
                .orElse(0);
    }

    private static Stereo windowed(Stereo whole, int start, int length) {
        int fadeIn = Math.min(length / 8, (int) (LEAD_SECONDS / 2 * whole.sampleRateHz()));
        UnaryOperator<double[]> cut = ear -> {
            double[] part = IntStream.range(0, length)
                    .mapToDouble(i -> start + i < 0 ? 0 : ear[start + i] * Samples.raisedCosine((i + 0.5) / fadeIn))
                    .toArray();
            Samples.fadeOut(part, length / 8);
            return part;
        };
        return new Stereo(cut.apply(whole.left()), cut.apply(whole.right()), whole.sampleRateHz());
    }
}
