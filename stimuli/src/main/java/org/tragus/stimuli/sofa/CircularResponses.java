package org.tragus.stimuli.sofa;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tragus.stimuli.dsp.Samples;
import org.tragus.stimuli.hrtf.measurement.Measurement;
import org.tragus.stimuli.hrtf.measurement.ReadingNotes;

/** An inverse transform is periodic. This finds which way a set of them runs, and where to cut the period open. */
final class CircularResponses {
    private static final double LEAD_SECONDS = 0.002;
    /** So many samples on either side of a peak belong to the peak itself. */
    private static final int PEAK_SAMPLES = 2;

    private static final int QUIET_SAMPLES = 6;
    /** Powers relative to the peak's: 40 dB and 120 dB under it. */
    private static final double AUDIBLE_TAIL = 1e-4;

    private static final double ROUNDING = 1e-12;

    private CircularResponses() {}

    /**
     * Solvers with the time convention exp(-iwt) write the complex conjugate, whose inverse transform runs backward.
     * The louder ear then lags. Where the ears are equally loud, the decay decides, and failing that the directions.
     */
    static boolean runBackward(List<Measurement> used) {
        double clearCues = 0;
        double faintCues = 0;
        double sides = 0;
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
                clearCues += contrast > 2 ? Math.signum(ratio - 1) * leftLeads : 0;
                faintCues += contrast > 1.2 ? Math.signum(ratio - 1) * leftLeads : 0;
                sides += one.direction().side() * leftLeads;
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
        double cues = clearCues != 0 ? clearCues : faintCues;
        return cues != 0 ? cues < 0 : (before > 4 * after && before > 1e-4 * total) || sides < 0;
    }

    /**
     * The circular delay, common to all ears, after which none wraps round. The least that puts every peak in the
     * file a little after time zero is preferred, then none at all, and then one that takes the travel time out.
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
        boolean longTail = greatest(power, first - lead, first - quietLead) > AUDIBLE_TAIL * Samples.peak(power);
        for (int shift : new int[] {Math.max(0, lead - earliest), 0}) {
            int start = (first + shift) % size;
            boolean clean = longTail ? start <= quietLead : !tailWraps(power, shift, start - lead, lead);
            boolean onsetKept = 2 * start >= quietLead
                    || greatest(power, first - quietLead, first - start) <= ROUNDING * Samples.peak(power);
            if (clean && onsetKept && start + span < size) {
                return shift;
            }
        }
        return Math.floorMod(quietLead - first, size);
    }

    /** The longest stretch before the first peak, up to {@code longest}, that begins after the tails have died away. */
    private static int quietLead(double[] power, int first, int longest) {
        IntToDoubleFunction level = lead -> greatest(power, first - lead, first - lead + QUIET_SAMPLES);
        double quietest =
                IntStream.rangeClosed(0, longest).mapToDouble(level).min().orElseThrow();
        double limit = Math.max(4 * quietest, ROUNDING * Samples.peak(power));
        return IntStream.rangeClosed(0, longest)
                .filter(lead -> level.applyAsDouble(lead) <= limit)
                .max()
                .orElseThrow();
    }

    /** Ringing before an onset grows toward it. What is louder further ahead is a tail that has wrapped round. */
    private static boolean tailWraps(double[] power, int shift, int leadStart, int lead) {
        double ahead = greatest(power, -shift, leadStart - shift);
        return ahead > ROUNDING * Samples.peak(power)
                && ahead > 4 * greatest(power, leadStart - shift, leadStart - shift + lead / 4 + 1);
    }

    private static double greatest(double[] power, int from, int to) {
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
