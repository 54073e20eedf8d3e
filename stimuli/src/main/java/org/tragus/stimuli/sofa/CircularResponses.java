package org.tragus.stimuli.sofa;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.hrtf.measurement.Measurement;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;

/** Finds the direction of time and the start of responses that come from an inverse FFT, and so are periodic. */
final class CircularResponses {
    private static final double LEAD_SECONDS = 0.002;
    /** This many samples on either side of a peak count as part of it. */
    private static final int PEAK_SAMPLES = 2;

    private static final int QUIET_SAMPLES = 6;
    /** These powers are 40 dB and 120 dB below the peak's. */
    private static final double AUDIBLE_TAIL = 1e-4;

    private static final double ROUNDING_NOISE = 1e-12;
    private static final double CLEAR_ENERGY_RATIO = 2;
    private static final double FAINT_ENERGY_RATIO = 1.2;

    private CircularResponses() {}

    /**
     * Solvers with the time convention exp(-iwt) write the complex conjugate, whose inverse transform runs backward, so
     * that the louder ear lags. If the ears are equally loud, the decay decides, and failing that the directions.
     */
    static boolean runBackward(List<Measurement> used) {
        double clearVotes = 0;
        double faintVotes = 0;
        double directionVotes = 0;
        double before = 0;
        double after = 0;
        double total = 0;
        for (Measurement one : used) {
            double[] left = one.response().left().taps();
            double[] right = one.response().right().taps();
            int size = left.length;
            double leftLeads = Math.signum(Math.IEEEremainder(peak(right) - peak(left), size));
            double ratio = Samples.energy(left) / Samples.energy(right);
            double contrast = Math.max(ratio, 1 / ratio);
            if (Double.isFinite(contrast)) {
                clearVotes += contrast > CLEAR_ENERGY_RATIO ? Math.signum(ratio - 1) * leftLeads : 0;
                faintVotes += contrast > FAINT_ENERGY_RATIO ? Math.signum(ratio - 1) * leftLeads : 0;
                directionVotes += one.direction().side() * leftLeads;
            }
            for (double[] ear : List.of(left, right)) {
                int peak = peak(ear);
                for (int i = PEAK_SAMPLES + 1; i < size / 4; i++) {
                    after += ear[(peak + i) % size] * ear[(peak + i) % size];
                    before += ear[(peak - i + size) % size] * ear[(peak - i + size) % size];
                }
                total += Samples.energy(ear);
            }
        }
        if (after > 4 * before && after > 0.01 * total) {
            return false;
        }
        double votes = clearVotes != 0 ? clearVotes : faintVotes;
        return votes != 0 ? votes < 0 : (before > 4 * after && before > 1e-4 * total) || directionVotes < 0;
    }

    /**
     * Returns a circular delay, common to all ears, after which no response wraps round. The first choice is the least
     * delay that puts every peak a little after time zero, the second is none, and the third removes the travel time.
     */
    static int shift(List<double[]> used, Stream<double[]> wholeFile, int rateHz, ReadingNotes notes) {
        int size = used.get(0).length;
        int[] peaks = used.stream().mapToInt(CircularResponses::peak).sorted().toArray();
        int first = peaks[0];
        int gap = peaks[0] + size - peaks[peaks.length - 1];
        for (int i = 1; i < peaks.length; i++) {
            if (peaks[i] - peaks[i - 1] > gap) {
                first = peaks[i];
                gap = peaks[i] - peaks[i - 1];
            }
        }
        int span = size - gap;
        if (2 * span > size) {
            notes.warn(
                    "steps of {} Hz give responses of only {} ms, and their peaks spread over more than half of that,"
                            + " so delays may have wrapped round",
                    (double) rateHz / size,
                    1000.0 * size / rateHz);
        }
        double[] power = new double[size];
        used.forEach(ear -> Arrays.setAll(power, i -> power[i] + ear[i] * ear[i]));
        int lead = Math.min(size / 4, (int) (LEAD_SECONDS * rateHz));
        // Referred to the head's centre, the nearer ear's response begins before time zero, in the last quarter.
        int earliest = wholeFile
                .mapToInt(CircularResponses::peak)
                .map(peak -> 4 * peak > 3 * size ? peak - size : peak)
                .min()
                .orElse(0);
        int quietLead = quietLead(power, first, Math.min(lead, gap / 2));
        boolean longTail = circularMax(power, first - lead, first - quietLead) > AUDIBLE_TAIL * Samples.peak(power);
        for (int shift : new int[] {Math.max(0, lead - earliest), 0}) {
            int start = (first + shift) % size;
            boolean clean = longTail ? start <= quietLead : !tailWraps(power, shift, start - lead, lead);
            boolean onsetKept = 2 * start >= quietLead
                    || circularMax(power, first - quietLead, first - start) <= ROUNDING_NOISE * Samples.peak(power);
            if (clean && onsetKept && start + span < size) {
                return shift;
            }
        }
        return Math.floorMod(quietLead - first, size);
    }

    /**
     * Returns the longest lead before the first peak, up to {@code longest}, that begins after the tails have decayed.
     */
    private static int quietLead(double[] power, int first, int longest) {
        IntToDoubleFunction level = lead -> circularMax(power, first - lead, first - lead + QUIET_SAMPLES);
        double quietest =
                IntStream.rangeClosed(0, longest).mapToDouble(level).min().orElseThrow();
        double limit = Math.max(4 * quietest, ROUNDING_NOISE * Samples.peak(power));
        return IntStream.rangeClosed(0, longest)
                .filter(lead -> level.applyAsDouble(lead) <= limit)
                .max()
                .orElseThrow();
    }

    /** Ringing before an onset grows toward the onset, so anything louder that lies earlier is a wrapped tail. */
    private static boolean tailWraps(double[] power, int shift, int leadStart, int lead) {
        double ahead = circularMax(power, -shift, leadStart - shift);
        return ahead > ROUNDING_NOISE * Samples.peak(power)
                && ahead > 4 * circularMax(power, leadStart - shift, leadStart - shift + lead / 4 + 1);
    }

    private static double circularMax(double[] power, int from, int to) {
        return IntStream.range(from, to)
                .mapToDouble(i -> power[Math.floorMod(i, power.length)])
                .max()
                .orElse(0);
    }

    private static int peak(double[] samples) {
        int peak = 0;
        for (int i = 1; i < samples.length; i++) {
            peak = Math.abs(samples[i]) > Math.abs(samples[peak]) ? i : peak;
        }
        return peak;
    }
}
