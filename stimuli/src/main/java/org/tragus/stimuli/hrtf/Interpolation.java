package org.tragus.stimuli.hrtf;

import java.util.Arrays;
import java.util.List;
import org.tragus.stimuli.dsp.Onset;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.dsp.Spectrum;

/**
 * Interpolates between responses: it aligns their onsets, sums them with weights, and restores the mean delay. Without
 * the alignment the sum would be a comb filter. A smooth make-up gain corrects the remaining cancellation.
 */
final class Interpolation {
    private static final int MARGIN_SAMPLES = 32;
    private static final int FADE_SAMPLES = 16;
    private static final double MAX_MAKE_UP_GAIN = 2;
    private static final double SMOOTHING_HALF_WIDTH_HZ = 700;

    private Interpolation() {}

    static Hrir of(List<Hrir> responses, double[] weights) {
        int rateHz = responses.get(0).sampleRateHz();
        return new Hrir(
                blend(responses.stream().map(Hrir::left).toList(), weights, rateHz),
                blend(responses.stream().map(Hrir::right).toList(), weights, rateHz),
                rateHz);
    }

    private static EarResponse blend(List<EarResponse> ears, double[] weights, int rateHz) {
        double[] onsets =
                ears.stream().mapToDouble(ear -> Onset.of(ear.taps(), rateHz)).toArray();
        double meanOnset = 0;
        double meanDelay = 0;
        for (int i = 0; i < weights.length; i++) {
            meanOnset += weights[i] * onsets[i];
            meanDelay += weights[i] * ears.get(i).delaySamples();
        }
        int length = ears.get(0).taps().length + 2 * MARGIN_SAMPLES;
        int size = Spectrum.fastSize(length + rateHz / 200);
        Spectrum sum = Spectrum.zero(size);
        double[] magnitudes = new double[sum.bins()];
        for (int i = 0; i < weights.length; i++) {
            Spectrum aligned = Spectrum.of(ears.get(i).taps(), size).delayed(MARGIN_SAMPLES + meanOnset - onsets[i]);
            for (int bin = 0; bin < sum.bins(); bin++) {
                sum.real()[bin] += weights[i] * aligned.real()[bin];
                sum.imaginary()[bin] += weights[i] * aligned.imaginary()[bin];
                magnitudes[bin] += weights[i] * aligned.magnitude(bin);
            }
        }
        int halfWidth = (int) Math.ceil(SMOOTHING_HALF_WIDTH_HZ * size / rateHz / 2);
        double[] target = movingSum(movingSum(magnitudes, halfWidth), halfWidth);
        Arrays.setAll(magnitudes, sum::magnitude);
        double[] actual = movingSum(movingSum(magnitudes, halfWidth), halfWidth);
        Spectrum corrected =
                sum.scaled(bin -> actual[bin] > 0 ? Math.min(MAX_MAKE_UP_GAIN, target[bin] / actual[bin]) : 1);
        double[] taps = Arrays.copyOf(corrected.samples(), length);
        for (int i = 0; i < FADE_SAMPLES; i++) {
            double gain = Samples.raisedCosine((i + 0.5) / FADE_SAMPLES);
            taps[i] *= gain;
            taps[length - 1 - i] *= gain;
        }
        return new EarResponse(taps, meanDelay - MARGIN_SAMPLES, MARGIN_SAMPLES);
    }

    private static double[] movingSum(double[] values, int halfWidth) {
        double[] cumulative = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            cumulative[i + 1] = cumulative[i] + values[i];
        }
        double[] result = new double[values.length];
        Arrays.setAll(
                result,
                i -> cumulative[Math.min(values.length, i + halfWidth + 1)] - cumulative[Math.max(0, i - halfWidth)]);
        return result;
    }
}
