package org.tragus.stimuli.hrtf.measurement;

import java.util.Arrays;
import java.util.List;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.geometry.Direction;
import org.tragus.stimuli.hrtf.EarResponse;
import org.tragus.stimuli.hrtf.Hrir;
import org.tragus.stimuli.hrtf.Hrtf;
import org.tragus.stimuli.input.BadInputException;
import org.tragus.stimuli.input.Progress;

/**
 * Responses as a file stores them: all of one length, with every delay applied to the taps.
 *
 * @param samples by response, then ear, then tap
 */
public record HrirArray(double[] samples, int taps, int sampleRateHz) {
    /** The limit of the readers, so that what is written can be read again. */
    private static final long MAX_SAMPLES = 50_000_000;

    private static final double ONSET_THRESHOLD = 0.1;

    public static HrirArray of(Hrtf hrtf, List<Direction> directions, Progress progress) {
        Runnable count = progress.counting(directions.size());
        requireWithinLimit(hrtf.at(directions.get(0)).left().taps().length, directions.size());
        return of(directions.parallelStream()
                .map(direction -> {
                    count.run();
                    return hrtf.at(direction);
                })
                .toList());
    }

    public static HrirArray of(List<Hrir> responses) {
        int rateHz = responses.get(0).sampleRateHz();
        List<Hrir> plain = responses.parallelStream()
                .map(response -> response.atRate(rateHz))
                .toList();
        int lead = plain.stream()
                .mapToInt(response -> response.left().marginTaps())
                .max()
                .orElseThrow();
        int taps = lead
                + plain.stream()
                        .mapToInt(response ->
                                response.left().taps().length - response.left().marginTaps())
                        .max()
                        .orElseThrow();
        requireWithinLimit(taps, plain.size());
        double[] samples = new double[2 * taps * plain.size()];
        for (int i = 0; i < 2 * plain.size(); i++) {
            EarResponse ear = plain.get(i / 2).ear(i % 2);
            Samples.addInto(samples, i * taps + lead - ear.marginTaps(), ear.taps());
        }
        return new HrirArray(samples, taps, rateHz);
    }

    private static void requireWithinLimit(int taps, int responses) {
        BadInputException.require(
                2L * taps * responses <= MAX_SAMPLES,
                "the result would hold more than {} numbers; add truncate",
                MAX_SAMPLES);
    }

    /** The number of single-ear responses, which is twice the number of directions. */
    public int ears() {
        return samples.length / taps;
    }

    /** The fraction of the energy that arrives more than {@code seconds} after each ear's onset. */
    public double lateShare(double seconds) {
        double late = 0;
        for (int start = 0; start < samples.length; start += taps) {
            double[] ear = Arrays.copyOfRange(samples, start, start + taps);
            double threshold = ONSET_THRESHOLD * Samples.peak(ear);
            int first = 0;
            while (Math.abs(ear[first]) < threshold) {
                first++;
            }
            for (int i = first + (int) (seconds * sampleRateHz); i < taps; i++) {
                late += ear[i] * ear[i];
            }
        }
        return late / Samples.energy(samples);
    }
}
